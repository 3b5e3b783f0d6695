import { WIDTHS } from '../../src/intl/abstract/width.js';
import { LIST_PATTERNS, LIST_TYPES } from '../../src/intl/list-format/layout.js';
import { readMain } from '../cldr.js';
import type { Output } from '../output.js';
import { packFiles } from '../packs/pack-files.js';

const CLDR_TYPES = { conjunction: 'standard', disjunction: 'or', unit: 'unit' };

export default function listFormat(): Output {
  return packFiles({ kind: 'list-format', sectionsOf });
}

function sectionsOf(tag: string): string[][] {
  const { listPatterns } = readMain<{ listPatterns: Record<string, Record<string, string>> }>(
    'cldr-misc-full',
    tag,
    'listPatterns',
  );
  return LIST_TYPES.flatMap((type) =>
    WIDTHS.map((width) => {
      const patterns = listPatterns[`listPattern-type-${CLDR_TYPES[type]}${width === 'long' ? '' : `-${width}`}`];
      return LIST_PATTERNS.map((name) => {
        if (!patterns[name].startsWith('{0}'))
          throw new Error(`${tag}: text before the first item in ${patterns[name]}`);
        return patterns[name].slice(3);
      });
    }),
  );
}
