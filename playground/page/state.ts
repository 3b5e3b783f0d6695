import { dates, durations, lists, numbers, relativeTimes } from './format-services.js';
import type { Field, Service } from './model.js';
import { locales, messages, names, plurals, segments, sorting } from './text-services.js';

export const SERVICES = [
  numbers,
  dates,
  relativeTimes,
  durations,
  plurals,
  lists,
  names,
  sorting,
  segments,
  locales,
  messages,
];

/** The longest text that a field takes. */
export const MAX_LENGTH = 5000;

export interface State {
  readonly service: Service;
  readonly locale: string;
  /** The text of each of the service's inputs and options. */
  readonly values: Readonly<Record<string, string>>;
}

const fieldsOf = (service: Service): Field[] => [...service.inputs, ...service.options];

/** What is missing, or is not among a field's choices, has its initial value. */
export function readState(parameters: { get(name: string): unknown }): State {
  const read = (name: string): string | undefined => {
    const value = parameters.get(name);
    return typeof value === 'string' ? value.slice(0, MAX_LENGTH) : undefined;
  };
  const service = SERVICES.find(({ name }) => name === read('service')) ?? SERVICES[0];
  const values = fieldsOf(service).map((field) => {
    const value = read(field.name);
    const isUnsetOption = value === '' && service.options.includes(field);
    const isValid = value !== undefined && (field.kind !== 'choice' || isUnsetOption || field.values?.includes(value));
    return [field.name, isValid ? value : (field.initial ?? '')];
  });
  return { service, locale: read('locale')?.trim() ?? navigator.language, values: Object.fromEntries(values) };
}

/** The state goes in the fragment, which browsers send to no server. */
export function fragmentOf({ service, locale, values }: State): string {
  const changed = fieldsOf(service).filter(({ name, initial = '' }) => values[name] !== initial);
  const pairs = [['service', service.name], ['locale', locale], ...changed.map(({ name }) => [name, values[name]])];
  return `#${new URLSearchParams(pairs)}`;
}
