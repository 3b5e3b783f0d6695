import { indexTable, type Output, tableModule } from '../output.js';
import { pluralSources } from '../plural-sources.js';

/** The rules as text, with their samples. Only `anyintl/plurals` imports them. */
export default function pluralSourceTables(): Output {
  const sources: string[] = [];
  return tableModule('plural-sources', {
    cardinalSources: indexTable(pluralSources('cardinal'), sources),
    ordinalSources: indexTable(pluralSources('ordinal'), sources),
    sources,
  });
}
