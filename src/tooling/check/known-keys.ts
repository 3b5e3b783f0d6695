import { conventionsOf } from '../../project/syntaxes/conventions.js';
import { stemOf, type Unit } from '../../project/units.js';
import { forEachText } from '../../translate/catalog/source.js';
import type { Analysis } from './analysis.js';

/** Where the keys are the source texts, the source file leaves them empty. */
export function emptyKeys({ chain }: Analysis): Set<string> {
  const keys = new Set<string>();
  for (const source of chain.flatMap((bundle) => bundle.sources)) {
    forEachText(
      source,
      (key, text, arrayLength) => text || keys.add(key).add(stemOf({ key, arrayLength, source }) ?? key),
      () => undefined,
    );
  }
  return keys;
}

export const withoutContext = ({ key, entries }: Unit): string | undefined =>
  conventionsOf(entries[0]).withoutContext(key);

/** The keys that the source has both alone and with a context. */
export function keysWithContext(source: Analysis): Set<string> {
  const units = source.units();
  return new Set([...units.values()].flatMap((unit) => withoutContext(unit) ?? []).filter((key) => units.has(key)));
}

/** Whether an application written against the source language can reach a unit that it lacks. */
export function knownKeys(source: Analysis): (unit: Unit) => boolean {
  const empty = emptyKeys(source);
  const withContext = keysWithContext(source);
  return (unit) => empty.has(unit.key) || withContext.has(withoutContext(unit) as string);
}
