/** Local time as the host's `Date` has it, or as a mock in its place does. */

import { attempt } from '../../../locale-data/attempt.js';
import { currentTime } from '../../../locale-data/clock.js';

const JANUARY_2025 = 1736e9;
const JULY_2025 = 1752e9;
/** In 1973, a year after Liberia gave up the last offset that had seconds. */
const LAST_MEAN_TIME = 1e11;

/** The latest global `Date` that made the dates that it was asked for. Some mocks give one date for every argument. */
let HostDate = Date;
let seenDate: unknown;
let seasons: Date[] | undefined;

function followGlobalDate(): void {
  seenDate = Date;
  const times = [JANUARY_2025, JULY_2025];
  if (attempt(() => times.every((time) => new Date(time).getTime() === time))) HostDate = Date;
  seasons = attempt(() => times.map((time) => new HostDate(time)).filter((date, i) => date.getTime() === times[i]));
}

/** A cheap sign that the device has moved: its offsets in one January and July, as one number. NaN if it has none. */
export function seasonalOffsets(): number {
  if (Date !== seenDate) followGlobalDate();
  return seasons?.length === 2 ? seasons[0].getTimezoneOffset() * 1e4 + seasons[1].getTimezoneOffset() : Number.NaN;
}

/** Whether the offsets come from the engine itself. Fake timers leave them to it. */
export function isDateNative(): boolean {
  return String(seasons?.[0].getTimezoneOffset).includes('[native code]');
}

/** The time around which zones are compared. A fake clock in 1970 must not choose among the zones of that year. */
export function today(): number {
  const now = currentTime();
  return now > JULY_2025 && now < 8e15 ? now : JULY_2025;
}

export function hostOffsetAt(time: number): number {
  const date = new HostDate(time);
  const offset = 0 - Math.round(date.getTimezoneOffset() * 60) * 1000;
  if (time > LAST_MEAN_TIME) return offset;
  // V8 leaves the seconds of local mean time out of the offset, but not out of the time.
  const seconds = (date.getSeconds() - date.getUTCSeconds() - offset / 1000) % 60 || 0;
  return offset + 1000 * (seconds * offset < 0 ? seconds + 60 * Math.sign(offset) : seconds);
}
