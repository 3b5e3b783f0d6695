import { allLocales, localeAliases } from '../cldr.js';
import { keyedTable, type Output, tableModule, wordList } from '../output.js';
import { SERVICE_NEEDS } from '../packs/kinds.js';
import { isAlone, LANGUAGES } from '../packs/languages.js';
import { importLine, pathOf } from '../packs/paths.js';
import { pluralSources } from '../plural-sources.js';

const SERVICES = Object.keys(SERVICE_NEEDS);

/** The lists of locales, `anyintl/locale/<tag>` for each, and `anyintl/language/<code>` for each language. */
export default function localeEntries(): Output {
  const rules = pluralSources('cardinal');
  const output = {
    ...tableModule('locale-list', { cldrLocales: wordList(allLocales) }),
    ...tableModule('locale-aliases', { localeAliases: keyedTable(localeAliases) }),
    ...tableModule('language-list', {
      languagesWithRules: wordList(LANGUAGES.filter((tag) => rules.has(tag))),
      languagesWithoutRules: wordList(LANGUAGES.filter((tag) => !rules.has(tag))),
    }),
  };
  for (const tag of [...allLocales, ...localeAliases.keys()]) {
    const path = `locale/${tag}.js`;
    const target = localeAliases.get(tag);
    const imports = target ? [`locale/${target}.js`] : SERVICES.map((kind) => pathOf(kind, tag));
    output[`dist/${path}`] = imports.map((imported) => importLine(path, imported)).join('');
  }
  for (const language of LANGUAGES) output[`dist/language/${language}.js`] = languageEntry(language);
  return output;
}

function languageEntry(language: string): string {
  const path = `language/${language}.js`;
  if (isAlone(language)) return importLine(path, `locale/${language}.js`);
  return SERVICES.map((service) => importLine(path, `language/${language}/${service}.js`)).join('');
}
