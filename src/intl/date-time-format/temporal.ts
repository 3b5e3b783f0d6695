/** `Temporal` objects as arguments, read through their public members so that a polyfill's work too. */
import { MS_PER_DAY } from './calendars/calendar.js';
import { epochDayOf } from './calendars/gregorian.js';
import { DATE_COMPONENTS, hasComponent, TIME_COMPONENTS } from './components.js';
import type { Formatter } from './options.js';
import { hasLetter, isAmong } from './pattern.js';
import { type Plan, planFor } from './plan.js';
import { offsetZone, type TimeZone } from './zones/time-zone.js';

/** What HandleDateTimeValue gives: a time value, and how to show it. */
export interface Moment {
  readonly time: number;
  readonly zone: TimeZone;
  readonly plan: Plan;
}

interface TemporalValue {
  readonly [Symbol.toStringTag]: string;
  readonly calendarId?: string;
  readonly epochMilliseconds: number;
  toString(options: { calendarName: string }): string;
}

/** The components that a type has, and those that it shows unasked. */
interface Shape {
  readonly has: string;
  readonly defaults: string;
}

const SHAPES: Readonly<Record<string, Shape | undefined>> = {
  'Temporal.Instant': { has: 'GEyMdBjmsSzOv', defaults: 'yMdjms' },
  'Temporal.PlainDateTime': { has: 'GEyMdBjmsS', defaults: 'yMdjms' },
  'Temporal.PlainDate': { has: 'GEyMd', defaults: 'yMd' },
  'Temporal.PlainYearMonth': { has: 'GyM', defaults: 'yM' },
  'Temporal.PlainMonthDay': { has: 'Md', defaults: 'Md' },
  'Temporal.PlainTime': { has: 'BjmsS', defaults: 'jms' },
};

/** A name such as `Temporal.PlainDate`, or undefined for any other value. */
export function temporalTypeOf(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const tag: unknown = Object.getPrototypeOf(value)?.[Symbol.toStringTag];
  if (typeof tag !== 'string' || tag.indexOf('Temporal.') !== 0) return undefined;
  return SHAPES[tag] || tag === 'Temporal.ZonedDateTime' ? tag : undefined;
}

/** GetDateTimeFormat. */
function componentPlan({ plan, components }: Formatter, shape: Shape): Plan | undefined {
  const kept = components
    .split('')
    .filter((letter) => shape.has.indexOf(letter) >= 0)
    .join('');
  const required = DATE_COMPONENTS + TIME_COMPONENTS;
  if (hasComponent(kept, required)) return planFor({ ...plan.request, skeleton: kept });
  return hasComponent(components, required) ? undefined : planFor({ ...plan.request, skeleton: kept + shape.defaults });
}

/** AdjustDateTimeStyleFormat. */
function stylePlan({ plan }: Formatter, shape: Shape): Plan | undefined {
  const dateStyle = hasComponent(shape.has, DATE_COMPONENTS) ? plan.request.dateStyle : undefined;
  const timeStyle = hasComponent(shape.has, TIME_COMPONENTS) ? plan.request.timeStyle : undefined;
  if (!dateStyle && !timeStyle) return undefined;
  const styled = planFor({ ...plan.request, dateStyle, timeStyle });
  const letters = shape.has.replace('y', 'yrU').replace('M', 'ML').replace('E', 'Ec').replace('j', 'hHkKab');
  if (styled.pattern.every((token) => !token.letter || isAmong(token, letters))) return styled;
  const hasYear = hasLetter(styled.pattern, 'y');
  const skeleton = styled.pattern
    .filter((token) => isAmong(token, letters) && !(hasYear && isAmong(token, 'rU')))
    .map((token) => (isAmong(token, 'rU') ? 'y' : token.letter.repeat(token.width)))
    .join(' ');
  return planFor({ ...plan.request, skeleton, dateStyle: undefined, timeStyle: undefined });
}

/** Reads `2024-03-15T16:05:09.250`, or either half of it, as UTC. Years may have a sign and six digits. */
function plainTimeValue(text: string): number {
  const halves = text.split('[')[0].split('T');
  const hasTime = text.indexOf(':') >= 0;
  const time = hasTime ? (halves.pop() as string).slice(0, 'hh:mm:ss.sss'.length).split(':').map(Number) : [12, 0, 0];
  const date = halves[0] ?? '1970-01-01';
  const epochDay = epochDayOf(Number(date.slice(0, -6)), Number(date.slice(-5, -3)), Number(date.slice(-2)));
  return epochDay * MS_PER_DAY + time[0] * 3600000 + time[1] * 60000 + Math.round(time[2] * 1000);
}

/** HandleDateTimeValue, for a value of which `temporalTypeOf` gave `type`. */
export function temporalMoment(formatter: Formatter, argument: unknown, type: string): Moment {
  const value = argument as TemporalValue;
  const shape = SHAPES[type];
  if (!shape) throw new TypeError(`A ${type} has its own time zone: use its toLocaleString, or format its toInstant()`);

  const { calendar, skeleton } = formatter.plan.request;
  const { calendarId = calendar } = value;
  // A whole ISO date can be shown in any calendar. A month or a day of the year cannot.
  if (calendarId !== calendar && !(calendarId === 'iso8601' && hasComponent(shape.has, 'E'))) {
    throw new RangeError(`A ${type} in the ${calendarId} calendar cannot be formatted in the ${calendar} calendar`);
  }
  const plan = skeleton ? componentPlan(formatter, shape) : stylePlan(formatter, shape);
  if (!plan) throw new TypeError(`A ${type} has none of the fields that this DateTimeFormat shows`);

  if (type === 'Temporal.Instant') return { time: value.epochMilliseconds, zone: formatter.zone, plan };
  const text = value.toString({ calendarName: 'always' });
  return { time: plainTimeValue(text), zone: offsetZone(0), plan };
}
