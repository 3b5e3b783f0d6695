import { anyintl } from './anyintl.js';
import { i18next } from './i18next.js';
import type { Library } from './library.js';
import { lingui } from './lingui.js';
import { nextIntl } from './next-intl.js';
import { paraglide } from './paraglide.js';
import { reactIntl } from './react-intl.js';
import { svelteI18n } from './svelte-i18n.js';
import { vueI18n } from './vue-i18n.js';

/** Several have a `t` and a `Trans`, so those that know theirs by its import come first, and ours takes what is left. */
export const LIBRARIES: readonly Library[] = [
  lingui,
  paraglide,
  svelteI18n,
  reactIntl,
  nextIntl,
  vueI18n,
  i18next,
  anyintl,
];

export function firstAnswer<Answer>(ask: (library: Library) => Answer | false | undefined): Answer | undefined {
  for (const library of LIBRARIES) {
    const answer = ask(library);
    if (answer) return answer;
  }
  return undefined;
}
