/** A message with variants is an array in its file. A catalog holds one text for each key, so it becomes its JSON. */
import { MAX_FILE_DEPTH } from '../../message/limits.js';
import type { Values } from '../../message/model.js';
import { isObject, merged } from '../../message/values.js';

/** A noncharacter, which no message begins with. */
const MARK = '\uffff';

export function withVariantsAsTexts(group: Values, depth = 0): Values {
  const texts = merged<Values, Record<string, unknown>>(undefined);
  for (const name of Object.keys(group)) {
    const value = group[name];
    if (Array.isArray(value) && isObject(value[0])) texts[name] = MARK + JSON.stringify(value[0]);
    else if (isObject(value) && depth < MAX_FILE_DEPTH) texts[name] = withVariantsAsTexts(value, depth + 1);
    else if (depth || name !== '$schema') texts[name] = value;
  }
  return texts;
}

export function variantsIn(text: string): Values | undefined {
  return text.startsWith(MARK + '{') ? JSON.parse(text.slice(1)) : undefined;
}
