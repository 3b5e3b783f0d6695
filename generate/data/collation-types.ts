import { COLLATION_TYPES } from '../../src/intl/collator/layout.js';
import { allLocales } from '../cldr.js';
import { rulesOf } from '../collation/cldr-collations.js';
import { keyedTable, type Output, tableModule } from '../output.js';

const SELECTABLE = COLLATION_TYPES.filter((type) => type !== 'standard' && type !== 'search');

function typesOf(tag: string): string {
  return SELECTABLE.filter((type) => rulesOf(tag, type) !== undefined).join(' ');
}

/** The types of each locale that has others than the locale it is cut down to. */
export default function generate(): Output {
  const distinct = allLocales.filter((tag) => typesOf(tag) !== typesOf(tag.split('-').slice(0, -1).join('-') || 'und'));
  return tableModule('collation-types', {
    allTypes: SELECTABLE.join(' '),
    rootTypes: typesOf('und'),
    localeTypes: keyedTable(distinct.map((tag) => [tag, typesOf(tag)])),
  });
}
