import { buildSync } from 'esbuild';
import { intlForMatcher } from '../../src/intl/abstract/matcher-intl.js';
import { allLocales, likelySubtags } from '../cldr.js';
import { keyedTable, type Output, tableModule } from '../output.js';
import { nearestModules } from '../packs/nearest.js';

/**
 * `@formatjs/intl-localematcher` reads the global `Intl`, and builds its tables, as it loads. Wrapped in a function it
 * gets an `Intl` of our making, and loads only when a best fit is needed.
 */
export default function localeMatcher(): Output {
  const { outputFiles } = buildSync({
    stdin: { contents: "export { match } from '@formatjs/intl-localematcher';", resolveDir: process.cwd() },
    bundle: true,
    format: 'iife',
    globalName: 'matcher',
    target: 'es2015',
    define: { globalThis: 'host', Intl: 'host.Intl' },
    // Whitespace would include comments with the paths of the machine.
    minifyWhitespace: true,
    write: false,
  });
  const body = `const host = { Intl: intl };\n${outputFiles[0].text}\nreturn matcher.match;`;
  const source = `// @ts-nocheck
import type { MatcherIntl } from '../intl/abstract/matcher-intl.js';
export type Match = (requested: string[], available: string[], fallback: string) => string;
export function loadLocaleMatcher(intl: MatcherIntl): Match {
${body}
}
`;
  const likely = keyedTable(likelyVarieties());
  return {
    'src/generated/locale-matcher.ts': source,
    ...tableModule('likely-varieties', { likelyVarieties: likely }),
    ...nearestModules(new Function('intl', body)(intlForMatcher(likely))),
  };
}

/** Best fit chooses among the locales of one language, so only languages that have several need likely subtags. */
function likelyVarieties(): [string, string][] {
  const languages = new Set(allLocales.filter((tag) => tag.includes('-')).map((tag) => tag.split('-')[0]));
  return Object.entries(likelySubtags).filter(([key]) => languages.has(key.split('-')[0]));
}
