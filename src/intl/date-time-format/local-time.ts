import { type Calendar, type CalendarDate, MS_PER_DAY } from './calendars/calendar.js';
import type { Observance } from './zones/observance.js';
import type { TimeZone } from './zones/time-zone.js';

/** A moment as a calendar and a zone's clocks show it. */
export interface LocalTime extends CalendarDate {
  /** From 0 for Sunday. */
  weekday: number;
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
  time: number;
  zone: TimeZone;
  observance: Observance;
}

/** ToLocalTime. */
export function toLocalTime(time: number, zone: TimeZone, calendar: Calendar): LocalTime {
  const observance = zone.observanceAt(time);
  const epochDay = Math.floor((time + observance.offset) / MS_PER_DAY);
  const ms = (time + observance.offset - epochDay * MS_PER_DAY) | 0;
  const local: LocalTime = {
    era: 0,
    year: 0,
    relatedYear: 0,
    month: 0,
    monthName: 0,
    isLeapMonth: false,
    day: 0,
    weekday: (((epochDay | 0) % 7) + 11) % 7,
    hour: (ms / 3600000) | 0,
    minute: ((ms / 60000) | 0) % 60,
    second: ((ms / 1000) | 0) % 60,
    millisecond: ms % 1000,
    time,
    zone,
    observance,
  };
  calendar(epochDay | 0, local);
  return local;
}
