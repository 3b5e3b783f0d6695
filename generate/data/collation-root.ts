import { PRIMARY_GAP } from '../../src/intl/collator/layout.js';
import { listMappings } from '../collation/mappings.js';
import { packTable } from '../collation/pack-table.js';
import { readRootOrder, SCRIPT_START } from '../collation/root-order.js';
import { type Output, tableModule } from '../output.js';
import { packAscending } from '../unicode/pack-numbers.js';
import { codePointsWith } from '../unicode/properties.js';

export default async function generate(): Promise<Output> {
  const { mappings, primaries } = readRootOrder();
  mappings.delete(SCRIPT_START);
  const entries = new Map(Array.from(mappings, ([codePoint, node]) => [codePoint, listMappings(node)]));
  // Unicode guarantees that decimal digits come in runs of ten, from zero up.
  const zeros = (await codePointsWith('General_Category/Decimal_Number')).filter((_, index) => index % 10 === 0);
  return tableModule('collation-root', {
    rootTable: packTable(entries, PRIMARY_GAP),
    spacesPrimary: primaries.spaces,
    symbolsPrimary: primaries.symbols,
    numericPrimary: primaries.numeric,
    unassignedPrimary: primaries.unassigned,
    digitZeros: packAscending(zeros),
  });
}
