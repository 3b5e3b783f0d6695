import { WIDTHS } from '../../src/intl/abstract/width.js';
import { RELATIVE_UNITS } from '../../src/intl/relative-time-format/layout.js';
import { type DateField, readDateFields } from '../date-fields.js';
import type { Output } from '../output.js';
import { packFiles } from '../packs/pack-files.js';
import { encodeForms } from '../packs/plural-forms.js';
import { byWidth } from '../packs/widths.js';

export default function relativeTimeFormat(): Output {
  return packFiles({
    kind: 'relative-time-format',
    sectionsOf(tag) {
      const fieldOf = readDateFields(tag);
      return byWidth(WIDTHS, (width) => RELATIVE_UNITS.flatMap((unit) => entriesOf(fieldOf(unit, width))));
    },
  });
}

function entriesOf(field: DateField): string[] {
  const patterns = ['past', 'future'].map((tense) => field[`relativeTime-type-${tense}`] as Record<string, string>);
  return [
    ...patterns.map((forms) => encodeForms((form) => forms[`relativeTimePattern-count-${form}`])),
    ...[-2, -1, 0, 1, 2].map((value) => (field[`relative-type-${value}`] as string | undefined) ?? ''),
  ];
}
