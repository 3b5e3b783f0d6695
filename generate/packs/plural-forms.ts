import { FORM_MARK, type FormName } from '../../src/intl/plural-rules/forms.js';

const SPECIAL_FORMS: readonly FormName[] = ['zero', 'one', 'two', 'few', 'many', '1'];

/** The entry that `pickForm` reads. A form that `textOf` lacks is the same as `other`. */
export function encodeForms(textOf: (name: FormName) => string | undefined): string {
  const checked = (name: FormName): string | undefined => {
    const text = textOf(name);
    if (text?.includes(FORM_MARK)) throw new RangeError(`A plural form cannot hold ${FORM_MARK}: ${text}`);
    return text;
  };
  const other = checked('other') ?? '';
  const differing = SPECIAL_FORMS.filter((name) => (checked(name) ?? other) !== other);
  return other + differing.map((name) => FORM_MARK + name[0] + textOf(name)).join('');
}
