import { compactExponent } from '../../src/intl/number-format/compact-exponent.js';
import type { CompactDisplay } from '../../src/intl/number-format/notation.js';
import { allLocales } from '../cldr.js';
import { readNumbers } from '../numbers/cldr-numbers.js';
import { compactEntries } from '../numbers/compact-formats.js';
import { groupedTable, type Output, tableModule } from '../output.js';
import { pluralSources } from '../plural-sources.js';

/** How each language that has plural forms scales a compact number, where that is not as the root does. */
export default function compactExponents(): Output {
  const ordinals = pluralSources('ordinal');
  const tags = [...pluralSources('cardinal')]
    .filter(([tag, rules]) => allLocales.includes(tag) && (rules + (ordinals.get(tag) ?? '')).includes(';'))
    .map(([tag]) => tag);
  const tableOf = (display: CompactDisplay): string => {
    const root = exponentsOf('und', display);
    const own = tags.map((tag): [string, string] => [tag, exponentsOf(tag, display)]);
    return groupedTable([['und', root], ...own.filter(([, exponents]) => exponents !== root)]);
  };
  return tableModule('compact-exponents', { shortExponents: tableOf('short'), longExponents: tableOf('long') });
}

function exponentsOf(tag: string, display: CompactDisplay): string {
  const numbers = readNumbers(tag);
  return compactEntries(numbers, numbers.defaultNumberingSystem, display)
    .map((entry, magnitude) => compactExponent(entry, magnitude).toString(36))
    .join('');
}
