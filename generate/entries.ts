import { readdirSync, readFileSync } from 'node:fs';
import { basename, posix } from 'node:path';
import { writeFile } from './run-generators.js';

/** Each import path below `anyintl/` that holds code, and its module below `src/`. */
export const ENTRIES: Readonly<Record<string, string>> = {
  ...eachFile('', 'intl/entries'),
  functions: 'functions',
  i18next: 'i18next/index',
  ohos: 'ohos/index',
  'ohos/resources': 'ohos/node/resources',
  'ohos/vite': 'ohos/node/vite',
  plurals: 'plurals/index',
  polyfill: 'polyfill/entries/probed/index',
  ...eachFile('polyfill', 'polyfill/entries/probed/services'),
  'polyfill-force': 'polyfill/entries/forced/index',
  ...eachFile('polyfill-force', 'polyfill/entries/forced/services'),
  'polyfill-lazy': 'polyfill/lazy',
  react: 'react/index',
  'react-i18next': 'react-i18next/index',
  translate: 'translate/index',
  'translate/compiled': 'translate/compiled',
  'translate/host': 'translate/host',
  'translate/lingui': 'translate/syntaxes/lingui/index',
  'translate/mf2': 'translate/syntaxes/mf2/index',
  'translate/node': 'project/load-catalog',
  'translate/paraglide': 'translate/syntaxes/paraglide/index',
  'translate/plain': 'translate/syntaxes/plain/index',
  'translate/printf': 'translate/syntaxes/printf/index',
  'translate/rails': 'translate/syntaxes/rails/index',
  'translate/vue': 'translate/syntaxes/vue/index',
  vite: 'vite/index',
  vue: 'vue/index',
};

/** Below `dist/`, without their extensions. */
export const ENTRY_FILES = ['index', ...Object.keys(ENTRIES).map((path) => `entries/${path}`)];

function eachFile(path: string, folder: string): Record<string, string> {
  const names = readdirSync(new URL(`../src/${folder}`, import.meta.url)).map((file) => basename(file, '.ts'));
  return Object.fromEntries(names.map((name) => [posix.join(path, name), `${folder}/${name}`]));
}

/** Fills `dist/entries/`, which one pattern in `exports` makes public, with modules that only pass another on. */
export function emitEntries(): void {
  for (const [path, module] of Object.entries(ENTRIES)) {
    const target = `"${posix.relative(posix.dirname(`entries/${path}`), module)}.js"`;
    const compiled = readFileSync(`dist/${module}.js`, 'utf8');
    // esbuild gathers all named exports in one last statement.
    const names = /^export \{([^}]*)\};\n$/m.exec(compiled)?.[1].match(/[\w$]+(?=,?$)/gm) ?? [];
    const named = names.length > 0 ? `export { ${names.join(', ')} } from ${target};\n` : '';
    const rest = `export * from ${target};\n`;
    const code = named + (/^export \*/m.test(compiled) ? rest : '');
    writeFile(`dist/entries/${path}.js`, code || `import ${target};\n`);
    writeFile(`dist/entries/${path}.d.ts`, code ? named + rest : `import ${target};\n`);
  }
}
