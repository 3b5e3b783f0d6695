import { MS_PER_DAY, modulo } from '../../src/intl/date-time-format/calendars/calendar.js';
import { epochDayOf } from '../../src/intl/date-time-format/calendars/gregorian.js';
import { changeTime, type Observance, type YearlyChange } from '../../src/intl/date-time-format/zones/observance.js';
import { packSigned } from '../unicode/pack-numbers.js';
import type { Period } from './zone-source.js';

interface Change {
  readonly time: number;
  readonly localDay: number;
  readonly to: Observance;
}

/** A zone that still changes its clocks in this year does so by rule: nobody has published dates so far ahead. */
const RULED_FROM = Date.UTC(2200, 0);

function firstOfMarch(change: Change): number {
  return epochDayOf(new Date(change.time).getUTCFullYear(), 3, 1);
}

/** Finds the rule behind a long run of changes, one for each year. */
function fitRule(changes: readonly Change[]): YearlyChange {
  const earliestDay = Math.min(...changes.map((change) => change.localDay - firstOfMarch(change)));
  return { to: changes[0].to, earliestDay, weekday: modulo(changes[0].localDay, 7) };
}

/** The yearly rules, and how many changes must still be listed: up to the first of the unbroken run that they give. */
function splitOffRules(changes: readonly Change[]): { rules: YearlyChange[]; listed: number } {
  const ruled = changes.filter(({ time }) => time > RULED_FROM);
  if (ruled.length === 0) return { rules: [], listed: changes.length };
  const rules = [0, 1].map((half) => fitRule(ruled.filter((_, i) => i % 2 === half)));
  let listed = changes.length;
  for (let step = 0; listed > 0; step++, listed--) {
    const [rule, other] = step % 2 ? rules : [rules[1], rules[0]];
    const year = new Date(ruled[ruled.length - 1].time).getUTCFullYear() - Math.floor(step / 2);
    const change = changes[listed - 1];
    if (change.to !== rule.to || change.time !== changeTime(rule, epochDayOf(year, 3, 1), other.to)) break;
  }
  if (changes[listed].time > RULED_FROM) throw new Error('The future changes of a zone follow no yearly rule');
  return { rules, listed: listed + 1 };
}

function packMilliseconds(ms: number): number {
  return ms % 900000 === 0 ? ms / 450000 : ms / 500 + 1;
}

/** The record that `decodeHistory` reads. */
export function zoneRecord(periods: readonly Period[]): string {
  const observances = new Map<string, Observance>();
  function intern({ offset, saving }: Period, timeOfDay: number): Observance {
    const key = `${offset} ${saving} ${timeOfDay}`;
    const observance = observances.get(key) ?? { offset, saving, timeOfDay };
    observances.set(key, observance);
    return observance;
  }
  intern(periods[0], 0);
  const changes = periods.slice(1).map((period, i): Change => {
    const local = period.start + periods[i].offset;
    const to = intern(period, modulo(local, MS_PER_DAY));
    return { time: period.start, localDay: Math.floor(local / MS_PER_DAY), to };
  });
  const { rules, listed } = splitOffRules(changes);
  const table = [...observances.values()];
  const history = changes.slice(0, listed);
  return packSigned([
    table.length,
    ...table.flatMap(({ offset, saving, timeOfDay }) => [offset, saving, timeOfDay].map(packMilliseconds)),
    listed,
    ...history.map(({ to }) => table.indexOf(to)),
    ...history.map(({ localDay }, i) => localDay - 364 - (history[i - 2]?.localDay ?? 0)),
    ...rules.flatMap(({ to, earliestDay, weekday }) => [table.indexOf(to), earliestDay, weekday]),
  ]);
}
