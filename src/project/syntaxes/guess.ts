import { forEachText } from '../../translate/catalog/source.js';
import { type Position, TranslationError } from '../../translate/message/error.js';
import { MAX_MESSAGE_LENGTH } from '../../translate/message/limits.js';
import { icu } from '../../translate/syntaxes/icu/index.js';
import type { Draft } from '../document.js';

/** The first that a message matches speaks for it. */
const SIGNS: readonly (readonly [syntax: string, pattern: RegExp])[] = [
  ['mf2', /^\s*\.(input|local|match)\s*[{$]|(?<!\{)\{\s*\$[a-z_]/i],
  ['markup', /(?<!\{)\{\s*#[a-z]\w*[ /}]/i],
  ['rails', /%\{\w+\}|%<\w+>/],
  ['icu', /(?<!\{)\{\s*\w+\s*,\s*(plural|select|selectordinal|number|date|time)\b/],
  ['i18next', /\{\{[^{}]+\}\}|\$t\(/],
  ['vue', /@(\.\w+)?:[\w{]|\{'[^']{1,20}'\}/],
];
const BRACES = /\{\s*\w+\s*\}/;
const PRINTF = /(?<![\d%])%(\d\$)?(\.\d)?l?[sdf](?![a-z\d])/;

/** A bar may also part a title, as in `Home | Shop`. Plural forms are alike, come in threes, or show the count. */
function signOfBars(text: string): string | undefined {
  const forms = text.split('|');
  if (forms.length < 2 || forms.some((form) => !form.trim())) return undefined;
  const counts = forms.filter((form) => /\{(n|count|0)\}/.test(form)).length;
  const stems = forms[0].slice(0, 200).match(/(?<![\p{L}{])\p{L}{3}/gu) ?? [];
  const isAlike = forms.length > 2 || stems.some((stem) => forms[1].includes(stem));
  if (counts > 1 || (counts && isAlike)) return 'vue';
  return counts || isAlike ? 'bars' : undefined;
}

/** A syntax, or else `braces`, `bars` or `markup`, which belong to no one syntax. */
function signOf(text: string): string | undefined {
  if (!/[{$@%|]/.test(text)) return undefined;
  const sign = SIGNS.find(([, pattern]) => pattern.test(text))?.[0] ?? signOfBars(text);
  return sign ?? (BRACES.test(text) ? 'braces' : PRINTF.test(text) ? 'printf' : undefined);
}

/** For the two syntaxes whose messages others read without a fault and with as many values, though wrongly. */
export function bearsSignOf(name: string, text: string): boolean {
  return name === 'rails' ? signOf(text) === name : name === 'paraglide' && signOf(text) === 'markup';
}

const CANDIDATES = ['icu', 'i18next', 'vue', 'printf', 'mf2', 'rails', 'paraglide', 'lingui'];

/** After this many of one kind, more files would only take time. */
const ENOUGH_SIGNS = 2000;

type Sample = Pick<
  Draft,
  'locale' | 'messages' | 'namespace' | 'locate' | 'hasOwnSyntax' | 'statedSyntax' | 'likelySyntax'
>;

/** The first of the messages that show a syntax. */
export interface Evidence {
  count: number;
  locale: string;
  key: string;
  locate(): Position;
}

export interface Guess {
  name: string;
  /** Absent if it is `icu` for want of any. */
  evidence?: Evidence;
  /** Set if the messages leave it open. */
  rival?: { name: string; evidence: Evidence };
}

interface Tally {
  count: number;
  draft: Sample;
  key: string;
}

function tallySigns(drafts: readonly Sample[]): Map<string, Tally> {
  const tallies = new Map<string, Tally>();
  for (const draft of drafts) {
    if ([...tallies].some(([sign, { count }]) => count > ENOUGH_SIGNS && !sign.startsWith('shape'))) break;
    const keys = new Set<string>();
    const count = (sign: string, key: string): void => {
      const tally = tallies.get(sign) ?? { count: 0, draft, key };
      tally.count++;
      tallies.set(sign, tally);
    };
    const note = (key: string, text: string): void => {
      if (draft.hasOwnSyntax?.(key) || text.length > MAX_MESSAGE_LENGTH) return;
      if (key.endsWith('_one')) keys.add(key);
      const isPlural = key.endsWith('_other') && keys.has(key.replace(/other$/, 'one'));
      const sign = draft.statedSyntax ?? (key.includes('.0.match.') ? 'paraglide' : signOf(text));
      if (sign || isPlural) count(sign ?? 'i18next', key);
      else if (draft.likelySyntax) count(`shape of ${draft.likelySyntax}`, key);
      if (sign === 'markup' && BRACES.test(text)) count('paraglide', key);
    };
    forEachText({ messages: draft.messages, namespace: draft.namespace, syntax: icu }, note, () => undefined);
  }
  return tallies;
}

/** The syntax that most messages speak for. A tie goes to `icu`. */
export function guessSyntax(drafts: readonly Sample[]): Guess {
  const stating = drafts.filter(({ statedSyntax }) => statedSyntax);
  const tallies = tallySigns(stating.length ? stating : drafts);
  const countOf = (sign: string): number => tallies.get(sign)?.count ?? 0;
  const evidenceOf = ({ count, draft, key }: Tally): Evidence => ({
    count,
    locale: draft.locale,
    key,
    locate: () => draft.locate(key),
  });
  const isParaglide = countOf('paraglide') > 0 || (countOf('markup') > 0 && countOf('braces') > countOf('mf2'));
  const withMarkup = isParaglide ? 'paraglide' : 'mf2';
  const withBraces = isParaglide && !countOf('icu') ? 'paraglide' : countOf('vue') > countOf('icu') ? 'vue' : 'icu';
  const votesOf = (name: string): number =>
    countOf(name) + (name === withBraces ? countOf('braces') : 0) + (name === withMarkup ? countOf('markup') : 0);
  const [name, second] = [...CANDIDATES].sort((a, b) => votesOf(b) - votesOf(a));
  const shaped = !votesOf(name) && CANDIDATES.find((own) => countOf(`shape of ${own}`));
  if (shaped) return { name: shaped, evidence: evidenceOf(tallies.get(`shape of ${shaped}`) as Tally) };
  const own = tallies.get(name) ?? (name === withMarkup ? tallies.get('markup') : undefined);
  const guess = { name, evidence: own && evidenceOf(own) };
  const isClose = votesOf(second) * 2 > votesOf(name);
  const mayBeVue = name === 'icu' && !countOf('icu') && countOf('bars') > 0;
  if (!isClose && !mayBeVue) return guess;
  const tally = (tallies.get(isClose ? second : 'bars') ?? tallies.get('braces') ?? tallies.get('markup')) as Tally;
  return { ...guess, rival: { name: isClose ? second : 'vue', evidence: evidenceOf(tally) } };
}

/** The error for a guess that the messages leave open. */
export function ambiguityOf({ name, rival }: Guess): TranslationError | undefined {
  if (!rival) return undefined;
  const reason = `The messages may be in the syntax ${name} or, like this one, in ${rival.name}: pass one of them as the syntax`;
  return new TranslationError('syntax', reason, rival.evidence.locate());
}
