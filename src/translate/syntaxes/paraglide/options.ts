import type { Format } from '../../message/model.js';
import type { Feature, Formatting, Show } from '../../message/scope.js';
import { merged, read } from '../../message/values.js';

/** `otherwise` is the format. `options` has, for each of its options that the call gives, the name of that value. */
function bindVariable({ options: names = {}, otherwise }: Format, formatting: Formatting): Show {
  const { type, options } = otherwise as Format;
  return (value, values) => {
    const given: Record<string, unknown> = merged(options);
    for (const option of Object.keys(names)) given[option] = read(values, names[option] as string);
    return formatting.features.formats[type]({ type, options: given }, formatting)(value, values);
  };
}

/** For `local price = amount: number style=currency currency=$code`. */
export const variableOptions: Feature = { formats: { variable: bindVariable } };
