import { DICTIONARY_NAMES } from '../../src/intl/segmenter/layout.js';
import { EVERY_LOCALE_KIND } from '../../src/locale-data/pack.js';
import { type Output, registerLine } from '../output.js';
import { LANGUAGES } from '../packs/languages.js';
import { importLine } from '../packs/paths.js';

const DICTIONARIES = DICTIONARY_NAMES.map((name) => `dictionary/${name}.js`);

/** `anyintl/all-locales`, and the modules that stand for `#data-files` where webpack builds for Node. */
export default function allLocalesEntries(): Output {
  const module = (name: string, imports: string[], rest = ''): Output => ({
    [`dist/all-locales/${name}.js`]: imports.map((path) => importLine(`all-locales/${name}.js`, path)).join('') + rest,
  });
  // A function of the module's own, since webpack skips a module that only passes an export on.
  const dataFiles = `import { importedFiles } from "../locale-data/node/archived-files.js";
export const dataFiles = () => importedFiles();\n`;
  return {
    ...module('dictionaries', DICTIONARIES),
    ...module('node', ['packs/archive.js', ...DICTIONARIES]),
    // Other hosts have no synchronous Brotli.
    ...module(
      'index',
      [...LANGUAGES.map((language) => `language/${language}.js`), ...DICTIONARIES],
      `import { register } from "../locale-data/registry.js";\n${registerLine(EVERY_LOCALE_KIND, 'und', 'und', '')}`,
    ),
    ...module('webpack-packs', ['packs/archive.js'], dataFiles),
    ...module('webpack-dictionaries', DICTIONARIES, dataFiles),
  };
}
