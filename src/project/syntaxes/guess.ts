import { forEachText } from '../../translate/catalog/source.js';
import { type Position, TranslationError } from '../../translate/message/error.js';
import { MAX_MESSAGE_LENGTH } from '../../translate/message/limits.js';
import { icu } from '../../translate/syntaxes/icu/index.js';
import type { Draft } from '../document.js';

/** The first that a message matches speaks for it. */
const SIGNS: readonly (readonly [syntax: string, pattern: RegExp])[] = [
  ['mf2', /^\s*\.(input|local|match)\s*[{$]|(?<!\{)\{\s*(\$[a-z_]|#[a-z]\w*[ /}])/i],
  ['icu', /(?<!\{)\{\s*\w+\s*,\s*(plural|select|selectordinal|number|date|time)\b/],
  ['i18next', /\{\{[^{}]+\}\}|\$t\(/],
  ['vue', /@(\.\w+)?:[\w{]|\{'[^']{1,20}'\}/],
];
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

/** A syntax, or else `braces` or `bars`, which belong to no one syntax. */
function signOf(text: string): string | undefined {
  if (!/[{$@%|]/.test(text)) return undefined;
  const sign = SIGNS.find(([, pattern]) => pattern.test(text))?.[0] ?? signOfBars(text);
  return sign ?? (/\{\s*\w+\s*\}/.test(text) ? 'braces' : PRINTF.test(text) ? 'printf' : undefined);
}

/** After this many of one kind, more files would only take time. */
const ENOUGH_SIGNS = 2000;

type Sample = Pick<Draft, 'locale' | 'messages' | 'namespace' | 'locate' | 'hasOwnSyntax'>;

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
    if ([...tallies.values()].some(({ count }) => count > ENOUGH_SIGNS)) break;
    const keys = new Set<string>();
    const note = (key: string, text: string): void => {
      if (draft.hasOwnSyntax?.(key) || text.length > MAX_MESSAGE_LENGTH) return;
      if (key.endsWith('_one')) keys.add(key);
      const isPlural = key.endsWith('_other') && keys.has(key.replace(/other$/, 'one'));
      const sign = signOf(text) ?? (isPlural ? 'i18next' : undefined);
      if (!sign) return;
      const tally = tallies.get(sign) ?? { count: 0, draft, key };
      tally.count++;
      tallies.set(sign, tally);
    };
    forEachText({ messages: draft.messages, namespace: draft.namespace, syntax: icu }, note, () => undefined);
  }
  return tallies;
}

/** The syntax that most messages speak for. A tie goes to `icu`. */
export function guessSyntax(drafts: readonly Sample[]): Guess {
  const tallies = tallySigns(drafts);
  const countOf = (sign: string): number => tallies.get(sign)?.count ?? 0;
  const evidenceOf = ({ count, draft, key }: Tally): Evidence => ({
    count,
    locale: draft.locale,
    key,
    locate: () => draft.locate(key),
  });
  const withBraces = countOf('vue') > countOf('icu') ? 'vue' : 'icu';
  const votesOf = (name: string): number => countOf(name) + (name === withBraces ? countOf('braces') : 0);
  const [name, second] = ['icu', 'i18next', 'vue', 'printf', 'mf2'].sort((a, b) => votesOf(b) - votesOf(a));
  const own = tallies.get(name);
  const guess = { name, evidence: own && evidenceOf(own) };
  const isClose = votesOf(second) * 2 > votesOf(name);
  const mayBeVue = name === 'icu' && !countOf('icu') && countOf('bars') > 0;
  if (!isClose && !mayBeVue) return guess;
  const tally = (tallies.get(isClose ? second : 'bars') ?? tallies.get('braces')) as Tally;
  return { ...guess, rival: { name: isClose ? second : 'vue', evidence: evidenceOf(tally) } };
}

/** The error for a guess that the messages leave open. */
export function ambiguityOf({ name, rival }: Guess): TranslationError | undefined {
  if (!rival) return undefined;
  const reason = `The messages may be in the syntax ${name} or, like this one, in ${rival.name}: pass one of them as the syntax`;
  return new TranslationError('syntax', reason, rival.evidence.locate());
}
