import { arrayMethods, typedArrayMethods } from '../intl/array-built-ins.js';
import type { BuiltIns } from './service.js';

/** An engine without Intl does not pass locales and options on to the elements of an array. */
export function arrayBuiltIns(): BuiltIns[] {
  const probe = [{ toLocaleString: (locales?: unknown, options?: unknown) => `${locales} ${options}` }];
  if (Reflect.apply(probe.toLocaleString, probe, ['a', 'b']) === 'a b') return [];
  const builtIns: BuiltIns[] = [[Array.prototype, arrayMethods]];
  const typedArrayPrototype: object = Object.getPrototypeOf(Uint8Array.prototype);
  return typedArrayPrototype === Object.prototype
    ? builtIns
    : builtIns.concat([[typedArrayPrototype, typedArrayMethods]]);
}
