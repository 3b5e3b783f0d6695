import { forEachText } from '../../translate/catalog/source.js';
import { TranslationError } from '../../translate/message/error.js';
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

interface Tally {
  count: number;
  draft: Draft;
  key: string;
}

function tallySigns(drafts: readonly Draft[]): Map<string, Tally> {
  const tallies = new Map<string, Tally>();
  for (const draft of drafts) {
    if ([...tallies.values()].some(({ count }) => count > ENOUGH_SIGNS)) break;
    if (typeof draft.syntax === 'object') continue;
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
    forEachText({ ...draft, syntax: icu }, note, () => undefined);
  }
  return tallies;
}

/** The name of the syntax that most messages speak for, and a doubt if they leave it open. A tie goes to `icu`. */
export function detectSyntax(drafts: readonly Draft[]): { name: string; doubt?: TranslationError } {
  const tallies = tallySigns(drafts);
  const countOf = (sign: string): number => tallies.get(sign)?.count ?? 0;
  const withBraces = countOf('vue') > countOf('icu') ? 'vue' : 'icu';
  const votesOf = (name: string): number => countOf(name) + (name === withBraces ? countOf('braces') : 0);
  const [name, second] = ['icu', 'i18next', 'vue', 'printf', 'mf2'].sort((a, b) => votesOf(b) - votesOf(a));
  const isClose = votesOf(second) * 2 > votesOf(name);
  const mayBeVue = name === 'icu' && !countOf('icu') && countOf('bars') > 0;
  if (!isClose && !mayBeVue) return { name };
  const rival = isClose ? second : 'vue';
  const { draft, key } = (tallies.get(isClose ? second : 'bars') ?? tallies.get('braces')) as Tally;
  const reason = `The messages may be in the syntax ${name} or, like this one, in ${rival}: pass one of them as the syntax`;
  return { name, doubt: new TranslationError('syntax', reason, draft.locate(key)) };
}
