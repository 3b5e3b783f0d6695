import type { Width } from '../src/intl/abstract/width.js';
import { readMain } from './cldr.js';

/** A field's name, its phrases (`relative-type-1`) and its patterns (`relativeTime-type-past`). */
export type DateField = Record<string, string | Record<string, string> | undefined>;

/** A locale's `dateFields.json`, as a function of a field and a width. */
export function readDateFields(tag: string): (field: string, width: Width) => DateField {
  const { fields } = readMain<{ dates: { fields: Record<string, DateField> } }>(
    'cldr-dates-full',
    tag,
    'dateFields',
  ).dates;
  return (field, width) => fields[width === 'long' ? field : `${field}-${width}`];
}
