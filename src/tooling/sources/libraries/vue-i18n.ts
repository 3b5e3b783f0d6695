/** vue-i18n. Its `t` and `$t` are read as any other. */
import { propertyOf } from '../names.js';
import { asCall, isObject } from '../shapes.js';
import { type Method, UNSCOPED } from '../translator.js';
import type { Library } from './library.js';

const FUNCTIONS = new Map<string, Method | undefined>([
  ['t', undefined],
  ['tc', 'show'],
  ['te', 'probe'],
  ['tm', 'group'],
]);

/** The attribute that holds the key, by the component's name in lower case and without hyphens. */
const KEY_ATTRIBUTES = new Map([
  ['i18nt', 'keypath'],
  ['translation', 'keypath'],
  ['i18n', 'path'],
]);

export const vueI18n: Library = {
  name: 'vue-i18n',

  memberOf(holder, name) {
    const call = FUNCTIONS.has(name) ? asCall(holder) : undefined;
    if (call?.name !== 'useI18n') return undefined;
    const [options] = call.args;
    if (options && !isObject(options)) return undefined;
    return { ...UNSCOPED, method: FUNCTIONS.get(name), hasOwnMessages: !!options && !!propertyOf(options, 'messages') };
  },

  readCall({ name = '', args: [key] }, scan) {
    const method = name.startsWith('$') ? FUNCTIONS.get(name.slice(1)) : undefined;
    if (method && key) scan.noteKey(key, {}, { ...UNSCOPED, method });
    return !!method;
  },

  readElement({ name = '', attributes }, scan) {
    const directive = propertyOf(attributes, 'v-t');
    if (directive) scan.noteKey(propertyOf(directive, 'path') ?? directive);
    const attribute = KEY_ATTRIBUTES.get(name.replaceAll('-', '').toLowerCase());
    const key = attribute && propertyOf(attributes, attribute);
    if (key) scan.noteKey(key);
    return !!key;
  },
};
