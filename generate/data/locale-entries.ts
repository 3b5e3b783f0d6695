import { allLocales, localeAliases } from '../cldr.js';
import { extraUnitPacks, isBuiltIn } from '../ohos/extra-unit-packs.js';
import { keyedTable, type Output, tableModule, wordList } from '../output.js';
import { SERVICE_NEEDS } from '../packs/kinds.js';
import { isAlone, LANGUAGES, localesOf } from '../packs/languages.js';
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
  const { ownerOf } = extraUnitPacks();
  // `package.json` leads these to nothing under Metro, which drops no module that an app does not use.
  const extraUnits = (tags: string[]): string =>
    [...new Set(tags.map(ownerOf))].map((tag) => (isBuiltIn(tag) ? '' : `import "#extra-units/${tag}";\n`)).join('');
  for (const tag of [...allLocales, ...localeAliases.keys()]) {
    const path = `locale/${tag}.js`;
    const target = localeAliases.get(tag);
    const imports = target ? [`locale/${target}.js`] : SERVICES.map((kind) => pathOf(kind, tag));
    output[`dist/${path}`] =
      imports.map((imported) => importLine(path, imported)).join('') + extraUnits(target ? [] : [tag]);
  }
  for (const language of LANGUAGES) {
    const path = `language/${language}.js`;
    output[`dist/${path}`] = isAlone(language)
      ? importLine(path, `locale/${language}.js`)
      : SERVICES.map((service) => importLine(path, `language/${language}/${service}.js`)).join('') +
        extraUnits(localesOf(language));
  }
  return output;
}
