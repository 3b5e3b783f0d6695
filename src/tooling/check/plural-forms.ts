import { formsIn, partsOf } from '../../project/parts.js';
import type { Unit } from '../../project/units.js';
import type { Entry } from '../../translate/catalog/text-bundle.js';
import { type Choice, type Message, type Part, PLURAL_CATEGORIES } from '../../translate/message/model.js';
import { isImplied, isNoCase } from '../../translate/syntaxes/implied-cases.js';
import { choicesAmong } from './analysis.js';
import type { MessageFinding } from './finding.js';
import { caseName, type Grammar, MANY } from './grammar.js';
import { valueName } from './outline.js';

const RARE_COUNTS = [-1, 0.5, 1.5, 2.5, 1e4, 1e5, 1e6, 1e9];

function hasWords(message: Message | null | undefined): boolean {
  return [...partsOf(message ?? [])].some((part) =>
    typeof part === 'string' ? /\p{L}/u.test(part.replace(/<[^<>]*>/g, '')) : part.kind === 'reference',
  );
}

const inflected = ({ cases }: Choice): Choice['cases'] => cases.filter(([keyword]) => keyword[0] !== '=');

const wordingOf = (message: Message | null): string =>
  JSON.stringify(message, (name, value) => (name === 'offset' || name === 'key' ? undefined : value));

/** Each plural of a message asks the same of each of the source's. */
function remembered(test: (choice: Choice) => boolean): (choice: Choice) => boolean {
  const answers = new WeakMap<Choice, boolean>();
  return (choice) => answers.get(choice) ?? (answers.set(choice, test(choice)).get(choice) as boolean);
}

const isUniform = remembered(
  (choice) => new Set(inflected(choice).map(([, message]) => wordingOf(message))).size === 1,
);
const isBare = remembered((choice) => isUniform(choice) && !hasWords(inflected(choice)[0][1]));

const otherCase = ({ cases }: Choice): Message | null | undefined =>
  cases.find(([own, message]) => own === 'other' && !isNoCase(message))?.[1];

const isCount = (part: Part, choice: Choice): boolean =>
  typeof part !== 'string' &&
  (part.kind === 'count' || (part.kind === 'value' && valueName(part) === valueName(choice)));

/** `Members: 5`, which is how translators get round the forms of their language. */
function isLabelled(choice: Choice): boolean {
  const parts = [...partsOf(otherCase(choice) ?? [])];
  const at = parts.findIndex((part) => isCount(part, choice));
  const label = parts[at - 1];
  return at === parts.length - 1 && typeof label === 'string' && /[:：]\s*$/.test(label);
}

/** What surrounds a plural. */
export interface Setting {
  grammar: Grammar;
  /** The plurals of the source's message. */
  original: readonly Choice[];
  /** Whether the message shows any value, which may be the count. */
  showsValues: boolean;
  messageOf(entry: Entry): Message;
}

/** Whether the general form is as right for a category as one of its own would be. */
function servesAsItIs(choice: Choice, keyword: string, { original, showsValues }: Setting): boolean {
  if (choice.kind === 'rule' || !otherCase(choice)) return false;
  // A bare number needs no forms, unless its writer began to give it some where the source has words to inflect.
  if (isBare(choice)) return inflected(choice).length === 1 || original.every(isBare);
  if (isLabelled(choice)) return true;
  // Words agree with a number that stands beside them. Without one, a singular and a plural are all there is.
  if (keyword !== 'one') return !showsValues && !isUniform(choice) && choice.kind === 'cardinal';
  // `# more` has no singular, in the source or here.
  return isUniform(choice) && original.length > 0 && original.every((own) => own !== choice && isUniform(own));
}

/** A form that several categories fall back to was written for one of them. */
function hasOwnCase(choice: Choice, keyword: string, grammar: Grammar): boolean {
  const formOf = (wanted: string): string | undefined => {
    const first = choice.cases.find(([own]) => own === wanted)?.[1]?.[0];
    return typeof first === 'object' && first.kind === 'form' ? first.key : undefined;
  };
  const form = formOf(keyword);
  if (form === undefined)
    return choice.cases.some(([own, message]) => own === keyword && message && !isNoCase(message));
  const sharing = [...grammar.countsByKeyword(choice).keys()].filter((other) => formOf(other) === form);
  const named = PLURAL_CATEGORIES.find((category) => form.endsWith(category) && formOf(category) === form);
  return keyword === (named ?? ['other', 'one'].find((likely) => sharing.includes(likely)) ?? sharing[0]);
}

function needs({ locale }: Grammar, choice: Choice, keyword: string, counts: readonly number[]): string {
  return `${locale} needs ${caseName(choice, keyword)}: ${counts.join(', ')}`;
}

function* missingForms(key: string, choice: Choice, setting: Setting): Generator<MessageFinding> {
  const { grammar } = setting;
  if (choice.kind !== 'rule' && !grammar.hasRules) return;
  for (const keyword of grammar.countsByKeyword(choice).keys()) {
    if (hasOwnCase(choice, keyword, grammar)) continue;
    const counts = grammar.firstCounts(choice, keyword);
    // Where 0 is a singular too, as in French, those who write `=1` mean the general form for it.
    if (!counts.length || (keyword === 'one' && counts.join() === String(choice.subtract ?? 0))) continue;
    if (servesAsItIs(choice, keyword, setting)) continue;
    const message =
      Number(keyword) < Number(choice.cases[0][0])
        ? `The plural rule of ${grammar.locale} has no case for ${counts.join(', ')}`
        : needs(grammar, choice, keyword, counts);
    yield { code: 'missing-form', key, offset: choice.offset, message };
  }
}

function neverChosen(form: string, choice: Choice, grammar: Grammar): string {
  const reason =
    choice.kind === 'rule'
      ? `the plural rule of ${grammar.locale} does not give it`
      : `${grammar.locale} has ${grammar.categories(choice).join(', ')}`;
  return `\`${form}\` is never chosen: ${reason}`;
}

/** The text of a message for a count of 1, with its other parts spelled out. */
function wordingForOne(message: Message | null, choice: Choice): string {
  return (message ?? [])
    .map((part) => (typeof part === 'string' ? part : isCount(part, choice) ? '1' : wordingOf([part])))
    .join('');
}

/** Nothing is lost with a form that says the same as `other`, which translation tools write for every language. */
function repeats(choice: Choice, message: Message | null, other = otherCase(choice)): boolean {
  return !!other && wordingForOne(message, choice) === wordingForOne(other, choice);
}

/** A plural within one text. */
export function* checkPlural(key: string, choice: Choice, setting: Setting): Generator<MessageFinding> {
  const { grammar } = setting;
  yield* missingForms(key, choice, setting);
  if (choice.kind === 'rule') return;
  const possible = grammar.hasRules ? grammar.categories(choice) : PLURAL_CATEGORIES;
  for (const written of inflected(choice)) {
    const [keyword, text] = written;
    if (isImplied(written) || choice.cases.some(([own, inner]) => own[0] === '=' && inner === text)) continue;
    if (possible.includes(keyword) || (PLURAL_CATEGORIES.includes(keyword) && repeats(choice, text))) continue;
    const message = neverChosen(keyword, choice, grammar) + (keyword === 'zero' ? '; write =0' : '');
    yield { code: 'unreachable-form', key, offset: choice.offset, message };
  }
}

/** A choice whose cases are entries of their own. */
export function* checkForms(unit: Unit, setting: Setting): Generator<MessageFinding> {
  const { grammar } = setting;
  const [first] = unit.entries;
  const choices = choicesAmong(unit.forms ?? []);
  const plurals = choices.filter(({ kind }) => kind !== 'select');
  for (const { kind, name, cases } of choices) {
    for (const [keyword, message] of kind === 'select' ? cases : []) {
      if (!message && keyword !== 'other')
        yield { code: 'missing-key', key: unit.key, message: `Missing: not translated for the ${name} '${keyword}'` };
    }
  }
  for (const choice of plurals) yield* missingForms(first.arrayLength ? unit.key : first.key, choice, setting);
  const last = plurals.at(-1);
  if (!last || !(last.kind === 'rule' || grammar.hasRules)) return;
  if (first.arrayLength) return yield* unreachableItems(unit, last, grammar);
  const named = new Set(formsIn(unit.forms ?? []).map(({ key }) => key)).add(unit.key);
  const possible = grammar.categories(last);
  const impossible = last.kind === 'rule' ? [] : inflected(last).filter(([keyword]) => !possible.includes(keyword));
  for (const { key } of impossible.flatMap(([, message]) => formsIn(message ?? []))) named.delete(key);
  const general = formsIn(grammar.caseFor(last, MANY)?.[1] ?? [])[0];
  for (const entry of unit.entries) {
    const { key } = entry;
    if (named.has(key) || repeats(last, setting.messageOf(entry), general?.message ?? null)) continue;
    const name = key.slice(unit.key.length + 1).replace(/^\((.*)\)$/, '$1');
    const choice = plurals.find(({ kind }) => name.startsWith(kind)) ?? last;
    yield { code: 'unreachable-form', key, message: neverChosen(name, choice, grammar) };
  }
}

function* unreachableItems({ entries }: Unit, choice: Choice, grammar: Grammar): Generator<MessageFinding> {
  const keywords = [...grammar.countsByKeyword(choice).keys(), ...RARE_COUNTS.map((n) => grammar.keywordOf(choice, n))];
  const reached = choice.cases.filter(([keyword]) => choice.kind !== 'rule' || keywords.includes(keyword));
  const chosen = new Set(reached.flatMap(([, message]) => formsIn(message ?? []).map(({ key }) => key)));
  for (const { key } of entries) {
    const place = Number(key.slice(key.lastIndexOf('.') + 1)) + 1;
    if (!chosen.has(key))
      yield { code: 'unreachable-form', key, message: `Form ${place} is never chosen in ${grammar.locale}` };
  }
}

/** One entry in the place of the source's forms. */
export function* checkLoneForm({ key }: Unit, { grammar, original }: Setting): Generator<MessageFinding> {
  if (!grammar.hasRules || original.every(isUniform)) return;
  const keywords = [...grammar.countsByKeyword(original[0]).keys()];
  const message = `One text stands for all counts, where ${grammar.locale} needs \`${keywords.join('`, `')}\``;
  if (keywords.length > 1) yield { code: 'missing-form', key, message };
}
