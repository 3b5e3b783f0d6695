import { locales } from 'playground:loaders';
import { DisplayNames } from 'anyintl';
import { element, find } from './dom.js';
import type { Field } from './model.js';
import { MAX_LENGTH, SERVICES, type State } from './state.js';

/** Adds what is the same for every service. */
export function setUpForm(): void {
  const radios = SERVICES.map(({ name, label }) =>
    element('label', {}, element('input', { type: 'radio', name: 'service', value: name }), label),
  );
  find('#services').append(...radios);
  const names = new DisplayNames('en', { type: 'language' });
  const tags = Object.keys(locales).sort();
  find('#locales').append(...tags.map((value) => element('option', { value }, names.of(value) ?? '')));
}

export function showForm({ service, locale, values }: State): void {
  find<HTMLInputElement>(`[name=service][value=${service.name}]`).checked = true;
  find<HTMLInputElement>('[name=locale]').value = locale;
  find('#inputs').replaceChildren(...service.inputs.map((field) => labelled(field, values[field.name], false)));
  find('#options').replaceChildren(...service.options.map((field) => labelled(field, values[field.name], true)));
}

function labelled(field: Field, value: string, isOption: boolean): HTMLElement {
  const control = controlOf(field, isOption);
  control.value = value;
  const hint = field.hint ? [' ', element('small', {}, field.hint)] : [];
  const label = element('label', { class: 'name', for: control.id }, field.name, ...hint);
  const row = element('div', { class: `field ${field.kind}` }, label, control);
  if (field.kind === 'text' && field.values) {
    control.setAttribute('list', `${control.id}-values`);
    row.append(element('datalist', { id: `${control.id}-values` }, ...field.values.map((each) => new Option(each))));
  }
  return row;
}

function controlOf({ name, kind, values = [] }: Field, isOption: boolean): HTMLElement & { value: string } {
  const named = { name, id: `field-${name}` };
  if (kind === 'choice') {
    const unset = isOption ? [new Option('–', '')] : [];
    return element('select', named, ...unset, ...values.map((value) => new Option(value)));
  }
  const typed = { ...named, dir: 'auto', maxlength: MAX_LENGTH, placeholder: isOption ? '–' : '' };
  if (kind === 'lines') return element('textarea', { ...typed, rows: 4 });
  return element('input', kind === 'number' ? { ...typed, type: 'number', min: 0 } : typed);
}
