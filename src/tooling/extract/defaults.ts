import { parseText } from '../../translate/catalog/text-bundle.js';
import { type Position, shorten, toFault } from '../../translate/message/error.js';
import type { Syntax } from '../../translate/message/syntax.js';
import { ANY, type Usage } from '../sources/usage.js';

/** A message that the code brings along. */
export interface Default {
  key: string;
  text: string;
  description?: string;
  position: Position;
}

export const placeOf = ({ file, line, column }: Position): string => `${file}:${line}:${column}`;

/** With any error nothing is written. A warning names a default that is left out. */
export function collectDefaults({ uses, faults }: Usage): {
  defaults: Default[];
  errors: string[];
  warnings: string[];
} {
  const byKey = new Map<string, Default>();
  const errors = faults.map(({ message, position }) => `${placeOf(position)}: ${message}`);
  const warnings: string[] = [];
  for (const { key: id, prefixes, defaultMessage: text, description, position } of uses) {
    if (!text) continue;
    const key = prefixes[0] + id;
    const first = byKey.get(key);
    if (key.includes(ANY) || text.includes(ANY)) {
      warnings.push(`${placeOf(position)}: Left out, since its ${text.includes(ANY) ? 'default' : 'key'} is computed`);
    } else if (!first) {
      byKey.set(key, { key, text, description: description?.includes(ANY) ? undefined : description, position });
    } else if (first.text !== text) {
      errors.push(`${placeOf(position)}: '${shorten(key)}' has another default at ${placeOf(first.position)}`);
    }
  }
  return { defaults: [...byKey.values()], errors, warnings };
}

/** Why a default could not be shown, if it could not. */
export function faultIn({ key, text, position }: Default, syntax: Syntax): string | undefined {
  try {
    parseText(syntax, text, { key });
    return undefined;
  } catch (thrown) {
    return `${placeOf(position)}: The default of '${shorten(key)}' is broken: ${toFault(thrown).reason}`;
  }
}
