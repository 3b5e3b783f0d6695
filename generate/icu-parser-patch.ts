import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';

const PATCHES: readonly [pattern: RegExp, replacement: string][] = [
  // It needs Intl.Locale and a table of hour cycles. src/translate/syntaxes/icu-styles.ts leaves `j` to the formatter.
  [/if \(this\.locale\) dateTimePattern = getBestPattern\(.*\);/, ''],
  // It tries \p{…} on import. The library's own table is the same on every engine.
  [/= createIdentifierPrefixRegex\(\);/, '= IDENTIFIER_PREFIX_REGEX;'],
  // The pattern always matches where it starts, so it need not be sticky, which Duktape lacks.
  [/^(const IDENTIFIER_PREFIX_REGEX = \/.*\/)[gy]+;$/m, '$1g;'],
];

/** Fits `@formatjs/icu-messageformat-parser` to engines with no Intl. The build fails if a patch stops applying. */
export const icuParserPatch: Plugin = {
  name: 'icu-parser-patch',
  setup(build) {
    build.onLoad({ filter: /icu-messageformat-parser[\\/]index\.js$/ }, ({ path }) => {
      let contents = readFileSync(path, 'utf8');
      for (const [pattern, replacement] of PATCHES) {
        if (!pattern.test(contents)) throw new Error(`${path} no longer contains ${pattern}`);
        contents = contents.replace(pattern, replacement);
      }
      return { contents };
    });
  },
};
