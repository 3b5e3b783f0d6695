import { normalizeTag } from '../../translate/catalog/names.js';
import { shorten } from '../../translate/message/error.js';
import { nearest } from '../nearest.js';
import { isGroup } from '../trees/tree.js';
import type { Schema } from './schema.js';

/** What is wrong with the setting at a dotted path. */
export type Refuse = (path: string, reason: string) => never;

const TYPE_NAMES = { object: 'an object', array: 'a list', string: 'a text', boolean: 'true or false' };

const hasType = (value: unknown, { type }: Schema): boolean =>
  type === 'object' ? isGroup(value) : type === 'array' ? Array.isArray(value) : typeof value === type;

const join = (path: string, name: string | number): string => (path ? `${path}.${name}` : String(name));

function fits(value: unknown, schema: Schema): boolean {
  if (!hasType(value, schema)) return false;
  if (typeof value !== 'string') return true;
  const { enum: words, pattern = '', format } = schema;
  return (words?.includes(value) ?? true) && new RegExp(pattern).test(value) && (!format || !!normalizeTag(value));
}

function expectation(value: unknown, { title, type = 'string', enum: words }: Schema): string {
  if (!words) return `expected ${title ?? TYPE_NAMES[type]}`;
  const guess = typeof value === 'string' ? `did you mean "${nearest(value, words)}"? ` : '';
  return `${guess}${guess ? 'E' : 'e'}xpected one of ${words.join(', ')}`;
}

/** Every setting's dotted path. */
function pathsIn({ properties = {} }: Schema, path = ''): string[] {
  return Object.entries(properties).flatMap(([name, inner]) => [join(path, name), ...pathsIn(inner, join(path, name))]);
}

/** A right name at the wrong level is nearer than any of its own level. */
function nearestSetting(name: string, { properties = {} }: Schema, root: Schema): string {
  const paths = pathsIn(root);
  const ownName = (path: string): string => path.slice(path.lastIndexOf('.') + 1);
  const meant = nearest(ownName(name), [...Object.keys(properties), ...paths.map(ownName)]);
  return Object.hasOwn(properties, meant) ? meant : (paths.find((path) => ownName(path) === meant) as string);
}

export function validate(config: unknown, root: Schema, refuse: Refuse): void {
  const visit = (value: unknown, given: Schema, path: string): void => {
    const schema = given.anyOf?.find((option) => hasType(value, option)) ?? given;
    if (!fits(value, schema))
      refuse(
        path,
        `${path ? `"${path}"` : 'The file'} is ${shorten(JSON.stringify(value) ?? 'no object')}: ${expectation(value, schema)}`,
      );
    if (Array.isArray(value))
      for (const [i, item] of value.entries()) visit(item, schema.items as Schema, join(path, i));
    if (!isGroup(value)) return;
    const { properties = {}, additionalProperties, propertyNames, required = [] } = schema;
    for (const [name, member] of Object.entries(value)) {
      const inner = Object.hasOwn(properties, name) ? properties[name] : additionalProperties;
      const own = join(path, name);
      if (!inner)
        refuse(own, `There is no setting "${shorten(own)}": did you mean "${nearestSetting(name, schema, root)}"?`);
      if (propertyNames && !fits(name, propertyNames))
        refuse(own, `"${path}" has "${shorten(name)}": ${expectation(name, propertyNames)}`);
      visit(member, inner, own);
    }
    for (const name of required) if (!(name in value)) refuse(path, `The setting "${name}" is missing`);
  };
  visit(config, root, '');
}
