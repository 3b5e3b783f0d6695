import { readFileSync } from 'node:fs';
import type { BuildOptions, Plugin } from 'esbuild';

export const ICU_PARSER = 'src/translate/syntaxes/icu-parser.ts';

type Patch = readonly [pattern: RegExp, replacement: string];

const withoutMethods = (names: string): Patch => [new RegExp(`^\\t(${names})\\(.*?^\\t}\\n`, 'gms'), ''];

const FOR_EVERY_ENGINE: readonly Patch[] = [
  // It needs Intl.Locale and a table of hour cycles. icu-styles.ts reads date skeletons, and leaves `j` to the formatter.
  [/if \(this\.locale\) dateTimePattern = getBestPattern\(.*\);/, ''],
  [/parsedOptions: .*parseDateTimeSkeleton.*/, ''],
  // Reading a number skeleton throws all sorts of errors. Inside the `try` before it, each is a syntax error with a place.
  [/tokens = (parseNumberSkeletonFromString\(skeleton\));/, 'tokens = parseNumberSkeleton($1);'],
  [/\ttokens,(\s*location,\s*parsedOptions:).*/, '$1 tokens'],
  // It tries \p{…} on import. The library's own table is the same on every engine.
  [/= createIdentifierPrefixRegex\(\);/, '= IDENTIFIER_PREFIX_REGEX;'],
  // The pattern always matches where it starts, so it need not be sticky, which Duktape lacks.
  [/^(const IDENTIFIER_PREFIX_REGEX = \/.*\/)[gy]+;$/m, '$1g;'],
  // Tests for ES2019 on import. A style is cut at its inner end already, so `trim` does; cases stay a list of pairs.
  [/^const (SPACE_SEPARATOR_\w+|has(Trim|Native)\w+) = .*$/gm, ''],
  [/^const (trimStart|trimEnd|fromEntries) = .*?^};/gms, ''],
  [/trim(?:Start|End)\((result\.val|styleAndLocation\.style\.slice\(2\))\)/g, '$1.trim()'],
  [/fromEntries\((optionsResult\.val)\)/g, '$1'],
];

/** What the catalog never runs, but a minifier cannot drop. `anyintl/translate/host` has no room for it. */
const UNUSED: readonly Patch[] = [
  withoutMethods('parse|parseTag|parseTagName|parseLiteral|tryParseUnquoted|tryParseLeftAngleBracket'),
  [/^\t\tthis\.(ignoreTag|locale|requiresOtherClause|shouldParseSkeletons|captureEscapes) = .*$/gm, ''],
  [/!this\.ignoreTag/g, 'false'],
  [/this\.(requiresOtherClause|shouldParseSkeletons)/g, 'true'],
  [/^\t\t\t\tmessage: this\.message,$|, options = \{\}(?=\) \{\s*this\.message)/gm, ''],
  [/(,\s*)?\berr: null|\bval: null,/g, ''],
  // Assertions about the parser's own state.
  [/^.*throw Error\(.*$/gm, ''],
  // With no lines to count, a jump need not visit each character.
  [/^\tbumpTo\(.*?^\t}$/ms, 'bumpTo(offset) { this.position.offset = offset; }'],
  [/^\tbump\(\).*?^\t}$/ms, 'bump() { if (!this.isEOF()) this.position.offset += this.char() < 65536 ? 1 : 2; }'],
  [/for \(let i = 0; i < prefix\.length; i\+\+\) this\.bump\(\);/, 'this.position.offset += prefix.length;'],
  // Of a location, only the offset of its start is read.
  [
    /(?<!function )createLocation\((this\.clonePosition\(\)|\w+), (this\.clonePosition\(\)|\w+|\{ \.\.\.\w+ \})\)/g,
    '$1',
  ],
  [/^\t*(line|column): .*$/gm, ''],
];

const SKELETON_PATCHES: readonly Patch[] = [
  [/throw new (Range)?Error\(.*\);/g, 'throw Error();'],
  // Spreads, for which ES2015 needs helpers.
  [
    /result = \{\s*\.\.\.result,\s*(\w+: "\w+"),\s*\.\.\.token\.options\.reduce[^;]*;/g,
    'Object.assign(result, { $1 }, ...token.options.map(parseSign));',
  ],
  [/result = \{\s*\.\.\.result,\s*\.\.\.(.*)\s*\};/g, 'Object.assign(result, $1);'],
  [/result = \{\s*\.\.\.result,\s*(\w+): (.*)\s*\};/g, 'result.$1 = $2;'],
];

const patchPlugin: Plugin = {
  name: 'icu-parser-patch',
  setup(build) {
    build.onLoad({ filter: /icu-(messageformat|skeleton)-parser[\\/]index\.js$/ }, ({ path }) => {
      let contents = readFileSync(path, 'utf8');
      for (const [pattern, replacement] of /skeleton-parser.index/.test(path)
        ? SKELETON_PATCHES
        : [...FOR_EVERY_ENGINE, ...UNUSED]) {
        if (contents.search(pattern) < 0) throw new Error(`${path} no longer contains ${pattern}`);
        contents = contents.replace(pattern, replacement);
      }
      return { contents };
    });
  },
};

/**
 * Bundles `@formatjs/icu-messageformat-parser`, fitted to engines with no Intl. The build fails if a patch stops
 * applying, and the differential test compares the result with the untouched library.
 */
export const ICU_PARSER_BUILD: BuildOptions = {
  entryPoints: [ICU_PARSER],
  plugins: [patchPlugin],
  // Every member of the parser but those that icu-parser.ts declares.
  mangleProps: /^(parse[A-Z]|tryParse|bump|(isEOF|char|peek|position|clonePosition|styleLocation|stem|tokens|error)$)/,
  reserveProps: /^(parse(Message|Literal|SimpleArgStyleIfPossible)|tryParseQuote|bumpTo)$/,
};
