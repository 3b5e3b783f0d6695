// Apart from its user interface, ArkTS is TypeScript with a few words of its own.

const COMMENT_OR_STRING =
  /\/\/.*|\/\*[\s\S]*?\*\/|(['"])(?:\\[\s\S]|(?!\1)[^\\\n])*\1|`(?:\\[\s\S]|[^\\`])*`|(?<=[(=,:]\s*)\/(?![/*])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n])+\//g;

/** These tell the platform what to observe or to share between threads. The code means the same without them. */
const PLATFORM_WORDS =
  /@(?:Observed|ObservedV2|Track|Trace|Computed|Sendable|Concurrent)\b(?![(.])|@Type\([^()]*\)|(?<=\bimport\s+)lazy(?=\s+(?!from\s*['"])[{*\w]|\{)/g;

const USER_INTERFACE =
  /\bstruct\s+([\w$]+)\s*\{|@(?:Builder|Styles|Extend|AnimatableExtend)\b[^;{]*?\bfunction\s+([\w$]+)/;

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

/** The code with its comments and the insides of its strings blanked out, so that every place stays where it is. */
function codeOnly(source: string): string {
  return source.replace(COMMENT_OR_STRING, (text) => (text[0] === '/' ? blank(text) : `'${blank(text.slice(1, -1))}'`));
}

/** Whether a decorator is the file's own, or comes from a library that is not one of the platform's kits. */
function isDefined(name: string, source: string): boolean {
  const imported = `import\\s[^;'"]*\\b${name}\\b[^;'"]*['"](?!@kit\\.|@ohos\\.)`;
  return new RegExp(`^\\s*(?:${imported}|(?:export\\s+)?(?:function|const)\\s+${name}\\b)`, 'm').test(source);
}

/** TypeScript, with every line and column where it was. */
export function toTypeScript(source: string): string {
  const code = codeOnly(source);
  let result = '';
  for (const { 0: word, index } of code.matchAll(PLATFORM_WORDS)) {
    if (word.startsWith('@') && isDefined(word.slice(1).split('(')[0], source)) continue;
    result += source.slice(result.length, index) + blank(word);
  }
  return result + source.slice(result.length);
}

/** The first struct or builder function, and where it starts. */
export function findUserInterface(source: string): { what: string; index: number } | undefined {
  const found = USER_INTERFACE.exec(codeOnly(source));
  return found ? { what: found[1] ? `struct ${found[1]}` : `function ${found[2]}`, index: found.index } : undefined;
}
