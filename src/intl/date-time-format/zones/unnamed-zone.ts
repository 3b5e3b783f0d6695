/** The zone of a host that has local time, through `Date`, but no name for it. */
import { MS_PER_DAY } from '../calendars/calendar.js';
import { isLink } from './history.js';
import { isReferenceZone } from './metazones.js';
import { primaryZoneNames } from './names.js';
import { historyOf, offsetZone, requireTimeZone, type TimeZone } from './time-zone.js';

/** Taken before anything can replace it, as fake timers do. */
const HostDate = Date;

const RECENT_SAMPLES = 104;
const YEARS_SAMPLED = 56;

export function hostOffsetAt(time: number): number {
  const date = new HostDate(time);
  const offset = 0 - Math.round(date.getTimezoneOffset() * 60) * 1000;
  // V8 leaves the seconds of local mean time out of the offset, but not out of the time.
  const seconds = (date.getSeconds() - date.getUTCSeconds() - offset / 1000) % 60 || 0;
  return offset + 1000 * (seconds * offset < 0 ? seconds + 60 * Math.sign(offset) : seconds);
}

/** Every week of the last two years, then four days in each year before. The nearest come first. */
function sampleTimes(): number[] {
  const times: number[] = [];
  for (let i = 0, time = Date.now(); i < RECENT_SAMPLES + 4 * YEARS_SAMPLED; i++) {
    times.push(time);
    time -= (i < RECENT_SAMPLES ? 7 : 91) * MS_PER_DAY;
  }
  return times;
}

/** The zone that agrees with the host's offsets for longest, looking back from today. */
function guessZone(): TimeZone {
  const names = primaryZoneNames();
  const times = sampleTimes();
  const offsets = times.map(hostOffsetAt);
  if (offsets.every((offset) => offset === 0) && names.indexOf('UTC') >= 0) return requireTimeZone('UTC');
  let best = -1;
  let bestScore = 1;
  names.forEach((name, index) => {
    if (!name) return;
    const history = historyOf(index);
    let agreed = 0;
    while (agreed < times.length && history(times[agreed]).offset === offsets[agreed]) agreed++;
    if (4 * agreed + 3 <= bestScore || agreed === 0) return;
    // Of zones that cannot be told apart, the best known is the one that stands for a metazone, or that others link to.
    const score = 4 * agreed + (isReferenceZone(index) ? 2 : 0) + (isLink(index) ? 0 : 1);
    if (score <= bestScore) return;
    best = index;
    bestScore = score;
  });
  return best < 0 ? offsetZone(Math.round(offsets[0] / 60000)) : requireTimeZone(names[best]);
}

/** Guessing decodes every zone, so it waits until something needs the zone's name. */
export function unnamedHostZone(): TimeZone {
  let guess: TimeZone | undefined;
  const guessed = (): TimeZone => {
    guess ??= guessZone();
    return guess;
  };
  return {
    get identifier() {
      return guessed().identifier;
    },
    get index() {
      return guessed().index;
    },
    observanceAt(time) {
      return { offset: hostOffsetAt(time), saving: 0, timeOfDay: 0 };
    },
    get namesake() {
      return guessed();
    },
  };
}
