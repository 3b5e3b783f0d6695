import type { PluralType } from '../../src/intl/plural-rules/categories.js';
import { groupedTable, type Output, tableModule } from '../output.js';
import { pluralSources } from '../plural-sources.js';

/** The rules as text, with their samples. Only `anyintl/plurals` imports them. */
export default function pluralSourceTables(): Output {
  const sources: string[] = [];
  const tableOf = (type: PluralType): string =>
    groupedTable(
      Array.from(pluralSources(type), ([tag, source]) => {
        if (!sources.includes(source)) sources.push(source);
        return [tag, String(sources.indexOf(source))];
      }),
    );
  return tableModule('plural-sources', {
    cardinalSources: tableOf('cardinal'),
    ordinalSources: tableOf('ordinal'),
    sources,
  });
}
