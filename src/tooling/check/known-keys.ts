import { untranslatedKeys } from '../../project/look-up.js';
import { conventionsOf } from '../../project/syntaxes/conventions.js';
import type { Unit } from '../../project/units.js';
import type { Analysis } from './analysis.js';

export const withoutContext = ({ key, entries }: Unit): string | undefined =>
  conventionsOf(entries[0]).withoutContext(key);

/** The keys that the source has both alone and with a context. */
export function keysWithContext(source: Analysis): Set<string> {
  const units = source.units();
  return new Set([...units.values()].flatMap((unit) => withoutContext(unit) ?? []).filter((key) => units.has(key)));
}

/** Whether an application written against the source language can reach a unit that it lacks. */
export function knownKeys(source: Analysis): (unit: Unit) => boolean {
  const empty = untranslatedKeys(source.project);
  const withContext = keysWithContext(source);
  return (unit) => empty.has(unit.key) || withContext.has(withoutContext(unit) as string);
}
