/** vue-i18n takes `a | b | c` for 0, 1 and the rest, unless the app's code has a rule. `pluralForms` stands for that. */
import { CONFIG_NAME } from '../../project/config/config.js';
import { partsOf } from '../../project/parts.js';
import type { Choice, Message } from '../../translate/message/model.js';
import { isBarChoice } from '../../translate/syntaxes/vue/plural-forms.js';
import type { Side } from './differences.js';
import type { MessageFinding } from './finding.js';
import type { Grammar } from './grammar.js';

const wordingOf = (form: Message | null): string =>
  [...partsOf(form ?? [])].map((part) => (typeof part === 'string' ? part : `{${part.kind}}`)).join('');

/** What the forms most likely stand for. Undefined if the usual rule suits them. */
function likelyLine({ cases }: Choice, grammar: Grammar): string | undefined {
  const plural: Choice = { kind: 'cardinal', name: 'count', cases: [] };
  const all = grammar.categories(plural);
  const ofWhole = all.filter((category) => grammar.countsByKeyword(plural).has(category));
  const forms = cases.map(([, form]) => wordingOf(form));
  // A form for 0 either shows no number, or reads like the general one.
  const beginsWithSingular = forms[0].includes('{value}') && forms.lastIndexOf(forms[0]) === 0;
  const whole = [ofWhole, all].find(
    ({ length }) => length === forms.length && (beginsWithSingular || all[0] === 'zero'),
  );
  if (forms.length <= 3) return forms.length === 3 && whole === ofWhole ? whole.join(' ') : undefined;
  if (whole) return whole.join(' ');
  const categories = forms.length > all.length ? all : ofWhole.slice(-forms.length);
  const exact = Array.from({ length: forms.length - categories.length }, (_, count) => `=${count}`);
  return [...exact, ...categories].join(' ');
}

/** One locale's messages whose forms need a line in `pluralForms`. There is one finding for each number of forms. */
export class BarForms {
  private readonly byLength = new Map<number, { key: string; line: string; count: number }>();

  note({ unit, choices, grammar }: Side): void {
    for (const choice of choices.filter(isBarChoice)) {
      const line = choice.cases.length > 2 && likelyLine(choice, grammar);
      if (!line) continue;
      const first = this.byLength.get(choice.cases.length) ?? { key: unit.entries[0].key, line, count: 0 };
      this.byLength.set(choice.cases.length, { ...first, count: first.count + 1 });
    }
  }

  *findings(locale: string): Generator<MessageFinding> {
    for (const [length, { key, line, count }] of this.byLength) {
      const where = count > 1 ? `this and ${count - 1} more` : 'this message';
      const reading =
        length > 3
          ? `Only the first three of the ${length} forms of ${where} are chosen`
          : `The forms of ${where} are taken for 0, 1 and the rest`;
      const message = `${reading}: if they stand for these, add "pluralForms": { "${locale}": ["${line}"] } to ${CONFIG_NAME}`;
      yield { code: 'unreachable-form', key, message };
    }
  }
}
