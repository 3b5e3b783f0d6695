import type { PluralCategory } from './categories.js';

/**
 * A pack's entry for a text with plural forms is the `other` form, and then each form that differs from it, after
 * this mark and the first letter of its category. `1` is a form for exactly one, as in the French `mille`.
 */
export const FORM_MARK = '`';

export type FormName = PluralCategory | '1';

export function hasForm(entry: string, name: FormName): boolean {
  return name !== 'other' && entry.includes(FORM_MARK + name[0]);
}

export function pickForm(entry: string, name: FormName): string {
  const start = hasForm(entry, name) ? entry.indexOf(FORM_MARK + name[0]) + 2 : 0;
  const end = entry.indexOf(FORM_MARK, start);
  return end < 0 ? entry.slice(start) : entry.slice(start, end);
}

/** Something made from each plural form of a text, when that form is first needed. */
export class PluralForms<Value> {
  private readonly made: Partial<Record<FormName, Value>> = Object.create(null);

  constructor(
    /** If not, nobody needs to work out a category. */
    readonly varies: boolean,
    private readonly make: (name: FormName) => Value,
  ) {}

  get(name: FormName): Value {
    let value = this.made[name];
    if (value === undefined) {
      value = this.make(name);
      this.made[name] = value;
    }
    return value;
  }
}

export function formsOf<Value>(entry: string, make: (text: string) => Value): PluralForms<Value> {
  return new PluralForms(entry.includes(FORM_MARK), (name) => make(pickForm(entry, name)));
}
