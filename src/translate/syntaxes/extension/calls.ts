import type { Feature } from '../../message/scope.js';
import { isObject, merged } from '../../message/values.js';

/** `getMessage` takes a lone value in place of a list. */
export const extensionCalls: Feature = {
  translate: (call, reading) => reading.answer(isObject(call.values) ? call : merged(call, { values: [call.values] })),
};
