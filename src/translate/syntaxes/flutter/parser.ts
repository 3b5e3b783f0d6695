import type { Case, Choice, Message } from '../../message/model.js';
import type { TextContext } from '../../message/syntax.js';
import { EagerQuoteParser } from '../icu/dialects.js';
import { impliedCase } from '../implied-cases.js';

const SAME_CASES = [
  ['=0', 'zero'],
  ['=1', 'one'],
  ['=2', 'two'],
];

/** To gen-l10n `=1` and `one` are one case, and the later wins. Dart takes it for 1, and for the category. */
function asDartChooses(written: readonly Case[]): Case[] {
  let cases = written.slice();
  for (const keywords of SAME_CASES) {
    const last = written.filter(([keyword]) => keywords.indexOf(keyword) >= 0).pop();
    if (!last) continue;
    const twin = keywords[1 - keywords.indexOf(last[0])];
    cases = cases.filter(([keyword]) => keyword !== twin).concat([impliedCase(twin, last[1])]);
  }
  const few = !cases.some(([keyword]) => keyword === 'two') && cases.find(([keyword]) => keyword === 'few');
  return few ? cases.concat([impliedCase('two', few[1])]) : cases;
}

class FlutterParser extends EagerQuoteParser {
  constructor(
    text: string,
    context: TextContext,
    private readonly usesEscaping: boolean,
  ) {
    super(text, context);
  }

  /** `#` is text. */
  override message(depth: number): Message {
    return super.message(depth);
  }

  protected override quote(): string {
    return this.usesEscaping ? super.quote() : '';
  }

  protected override choice(choice: Choice, depth: number): Choice {
    super.choice(choice, depth);
    if (choice.kind === 'cardinal') choice.cases = asDartChooses(choice.cases);
    return choice;
  }
}

/** Without the option `use-escaping`, Flutter gives an apostrophe no meaning. */
export function parseFlutter(text: string, context: TextContext, usesEscaping: boolean): Message {
  return new FlutterParser(text, context, usesEscaping).message(0);
}
