import { hostGlobal } from '../../locale-data/host.js';
import { DURATION_UNITS } from './units.js';

interface TemporalDuration {
  new (): object;
  from(text: string): object;
}

const Duration = (hostGlobal as { Temporal?: { Duration?: TemporalDuration } }).Temporal?.Duration;

// The standard reads a Temporal duration's internal slots. The getters as they were at the start are the nearest thing.
const getters =
  Duration && DURATION_UNITS.map((unit) => Object.getOwnPropertyDescriptor(Duration.prototype, unit)?.get);

/** Where the host has Temporal: the fields of a `Temporal.Duration` or of an ISO 8601 string. */
export function temporalFields(input: unknown): object | undefined {
  if (Duration === undefined) return undefined;
  const duration = typeof input === 'string' ? Duration.from(input) : input;
  if (!(duration instanceof Duration)) return undefined;
  const fields: Record<string, unknown> = Object.create(null);
  DURATION_UNITS.forEach((unit, index) => {
    fields[unit] = getters?.[index]?.call(duration);
  });
  return fields;
}
