import { PLURAL_CATEGORIES } from '../intl/plural-rules/categories.js';
import type { PluralOperand, PluralRelation, PluralRule, PluralSampleList } from './ast.js';
import { readSample } from './samples.js';

/** CLDR's longest rules, with their samples, have under 1,000 characters. */
const MAX_RULES_LENGTH = 100_000;

/** Longer numbers would not be exact in the evaluator's arithmetic. */
const MAX_DIGITS = 14;

const TOKEN = /\d+(?:\.\d+)?(?:[ce]\d+)?|[a-z_][\w]*|@[a-z]+|\.\.\.?|!=|\S/gi;

class Tokens {
  private readonly pattern = new RegExp(TOKEN.source, 'gi');
  private position = 0;
  /** As it is written. Empty at the end. */
  text = '';
  /** In lower case. */
  next = '';

  constructor(private readonly source: string) {
    this.take();
  }

  take(): string {
    const taken = this.next;
    const match = this.position < this.source.length ? this.pattern.exec(this.source) : null;
    this.position = match ? match.index : this.source.length;
    this.text = match ? match[0] : '';
    this.next = this.text.toLowerCase();
    return taken;
  }

  accept(...tokens: string[]): boolean {
    const isThere = tokens.indexOf(this.next) >= 0;
    if (isThere) this.take();
    return isThere;
  }

  fail(expected: string): never {
    const found = this.text === '' ? 'the end' : JSON.stringify(this.text.slice(0, 40));
    const message = `Invalid plural rule at position ${this.position}: expected ${expected}, found ${found}`;
    throw Object.assign(new SyntaxError(message), { position: this.position });
  }
}

/**
 * Reads UTS #35's plural rules, in today's syntax or the older one, in either letter case. `other` comes last in the
 * result, whether or not it was written. A SyntaxError has the offset of the fault as its `position`.
 */
export function parsePluralRules(source: string): PluralRule[] {
  if (source.length > MAX_RULES_LENGTH) {
    throw new RangeError(`The plural rules are longer than ${MAX_RULES_LENGTH} characters`);
  }
  const tokens = new Tokens(source);
  const rules = new Map<string, PluralRule>();
  while (tokens.next !== '') {
    if (tokens.accept(';')) continue;
    if (!/^[a-z_]/i.test(tokens.text)) tokens.fail('a keyword');
    // The user's own keywords come back as they were written.
    const keyword = PLURAL_CATEGORIES.find((category) => category === tokens.next) ?? tokens.text;
    if (rules.has(keyword)) tokens.fail('a keyword that has no rule yet');
    tokens.take();
    rules.set(keyword, readRule(tokens, keyword));
  }
  const other = rules.get('other') ?? { keyword: 'other', condition: [], integers: undefined, decimals: undefined };
  rules.delete('other');
  return Array.from(rules.values()).concat(other);
}

function readRule(tokens: Tokens, keyword: string): PluralRule {
  if (!tokens.accept(':')) tokens.fail('":"');
  const condition = keyword === 'other' ? [] : readList(tokens, 'or', () => readList(tokens, 'and', readRelation));
  const integers = tokens.accept('@integer') ? readSamples(tokens) : undefined;
  const decimals = tokens.accept('@decimal') ? readSamples(tokens) : undefined;
  if (tokens.next !== '' && tokens.next !== ';') {
    tokens.fail(keyword === 'other' ? 'no condition for "other"' : '"and", "or", samples or ";"');
  }
  return { keyword, condition, integers, decimals };
}

function readList<Item>(tokens: Tokens, separator: string, read: (tokens: Tokens) => Item): Item[] {
  const items = [read(tokens)];
  while (tokens.accept(separator)) items.push(read(tokens));
  return items;
}

function readRelation(tokens: Tokens): PluralRelation {
  if (!/^[nivwftce]$/.test(tokens.next)) tokens.fail('an operand (n, i, v, w, f, t, c or e)');
  const operand = tokens.take().replace('e', 'c') as PluralOperand;
  const modulus = tokens.accept('mod', '%') ? readInteger(tokens, 1) : undefined;
  let negated = false;
  let method: PluralRelation['method'] = 'in';
  if (tokens.accept('is')) {
    negated = tokens.accept('not');
  } else if (tokens.accept('!=')) {
    negated = true;
  } else if (!tokens.accept('=')) {
    negated = tokens.accept('not');
    if (tokens.accept('within')) method = 'within';
    else if (!tokens.accept('in')) tokens.fail(negated ? '"in" or "within"' : '"=", "!=", "is", "in" or "within"');
  }
  return { operand, modulus, negated, method, ranges: readList(tokens, ',', readRange) };
}

function readRange(tokens: Tokens): [number, number] {
  const from = readInteger(tokens, 0);
  return [from, tokens.accept('..') ? readInteger(tokens, from) : from];
}

function readInteger(tokens: Tokens, minimum: number): number {
  if (!/^\d+$/.test(tokens.next)) tokens.fail('a whole number');
  if (tokens.next.length > MAX_DIGITS) tokens.fail(`a number of at most ${MAX_DIGITS} digits`);
  if (+tokens.next < minimum) tokens.fail(`a number of at least ${minimum}`);
  return +tokens.take();
}

function readSamples(tokens: Tokens): PluralSampleList {
  const ranges: [string, string][] = [];
  do {
    if (tokens.accept('…', '...')) return { ranges, infinite: true };
    const from = takeSample(tokens, undefined);
    ranges.push([from, tokens.accept('~') ? takeSample(tokens, from) : from]);
  } while (tokens.accept(','));
  return { ranges, infinite: false };
}

/** `start` is given for the end of a range. */
function takeSample(tokens: Tokens, start: string | undefined): string {
  if (!/^\d/.test(tokens.next)) tokens.fail('a sample number');
  const text = tokens.next.replace('e', 'c');
  if (text.replace(/\D/g, '').length > MAX_DIGITS) tokens.fail(`a number of at most ${MAX_DIGITS} digits`);
  if (start !== undefined) {
    const from = readSample(start);
    const to = readSample(text);
    if (to.places !== from.places || to.suffix !== from.suffix || to.units < from.units) {
      tokens.fail(`a sample of at least ${start}, with the same fraction digits and exponent`);
    }
  }
  tokens.take();
  return text;
}
