import { supportedValuesOf } from 'anyintl';
import type { Field } from './model.js';

export const choice = (name: string, values: string | readonly string[], initial?: string): Field => ({
  name,
  kind: 'choice',
  values: typeof values === 'string' ? values.split(' ') : values,
  initial,
});
export const text = (name: string, initial?: string, more?: Partial<Field>): Field => ({
  name,
  kind: 'text',
  initial,
  ...more,
});
export const lines = (name: string, initial: string, hint?: string): Field => ({ name, kind: 'lines', initial, hint });
export const number = (name: string): Field => ({ name, kind: 'number' });
export const flag = (name: string, initial?: string): Field => choice(name, 'true false', initial);
export const width = (name: string, initial?: string): Field => choice(name, 'long short narrow', initial);

export const rangeEnd = text('end', '', { hint: 'for a range' });
export const calendar = choice('calendar', supportedValuesOf('calendar'));
export const numberingSystem = choice('numberingSystem', supportedValuesOf('numberingSystem'));
export const hourCycle = choice('hourCycle', 'h11 h12 h23 h24');
export const notation = choice('notation', 'standard compact scientific engineering');
export const fractionDigits = [number('minimumFractionDigits'), number('maximumFractionDigits')];

/** The options that are set, as the types that a constructor expects. */
export function readOptions(fields: readonly Field[], values: Readonly<Record<string, string>>): object {
  const typed = ({ name, kind }: Field): string | number | boolean => {
    const value = values[name];
    if (kind === 'number') return Number(value);
    return kind === 'choice' && /^(true|false)$/.test(value) ? value === 'true' : value;
  };
  return Object.fromEntries(
    fields.filter(({ name }) => values[name] !== '').map((field) => [field.name, typed(field)]),
  );
}

export function readObject(name: string, json: string): Record<string, never> {
  try {
    const value: unknown = JSON.parse(json.trim() || '{}');
    if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Record<string, never>;
  } catch {
    // The message below says more than the parser's.
  }
  throw new SyntaxError(`The ${name} must be a JSON object, such as { "hours": 3 }`);
}

export const readLines = (input: string): string[] => input.split('\n').filter((line) => line !== '');
