import { family } from '../../generated/date-time-format-packs.js';
import { skeletonList } from '../../generated/date-time-skeletons.js';
import { Cache } from '../../locale-data/cache.js';
import { openPack, type Pack } from '../../locale-data/pack.js';
import { unpackSigned } from '../unicode/packed-numbers.js';
import {
  CALENDAR_BASES,
  COMMON_SECTION,
  calendarSection,
  DATE_STYLES,
  FORMAT_ORDER,
  FORMATS,
  INTERVAL_ORDER,
  LIST_SEPARATOR,
} from './layout.js';
import { parsePattern } from './pattern.js';
import { type Skeleton, toSkeleton } from './skeleton.js';

/** One of a locale's patterns. */
export interface AvailableFormat {
  readonly skeleton: Skeleton;
  readonly pattern: string;
  /** The locale gave the pattern for this skeleton, or for a style; or it is just one field. */
  readonly origin: 'skeleton' | 'style' | 'field';
}

export function listOf(entry: string): string[] {
  return entry.split(LIST_SEPARATOR);
}

let skeletons: string[] | undefined;
/** At most one for each item of `skeletonList`. */
const parsedSkeletons = /* @__PURE__ */ new Map<number, Skeleton>();

function skeletonAt(index: number): string {
  skeletons ??= listOf(skeletonList);
  return skeletons[index];
}

/** A locale's names and patterns for one calendar, decoded as they are asked for. */
export class CalendarData {
  private readonly sections: readonly number[] = [];
  private formats: AvailableFormat[] | undefined;

  constructor(
    readonly pack: Pack,
    readonly calendar: string,
  ) {
    for (let name = calendar.split('-')[0]; name; name = CALENDAR_BASES[name]) {
      this.sections = this.sections.concat(calendarSection(name));
    }
  }

  common(index: number): string {
    return this.pack.entry(COMMON_SECTION, index);
  }

  entry(index: number): string {
    let entry = '';
    for (let i = 0; !entry && i < this.sections.length; i++) entry = this.pack.entry(this.sections[i], index);
    return entry;
  }

  availableFormats(): readonly AvailableFormat[] {
    this.formats ??= unpackSigned(this.entry(FORMAT_ORDER)).map((index): AvailableFormat => {
      if (index < 0) {
        const pattern = listOf(this.entry(DATE_STYLES + ~index))[0];
        return { skeleton: toSkeleton(parsePattern(pattern)), pattern, origin: 'style' };
      }
      const pattern = this.entry(FORMATS + index);
      const skeleton = parsedSkeletons.get(index) ?? toSkeleton(parsePattern(skeletonAt(index)));
      parsedSkeletons.set(index, skeleton);
      return { skeleton, pattern: pattern || skeletonAt(index), origin: pattern ? 'skeleton' : 'field' };
    });
    return this.formats;
  }

  /** By skeleton, a pattern for each of `INTERVAL_FIELDS`. */
  intervalFormats(): Map<string, string> {
    const formats = new Map<string, string>();
    unpackSigned(this.entry(INTERVAL_ORDER)).forEach((index) => {
      formats.set(skeletonAt(index), this.entry(FORMATS + index));
    });
    return formats;
  }
}

const calendarData = /* @__PURE__ */ new Cache<string, CalendarData>(64);

export function openCalendarData(dataLocale: string, calendar: string): CalendarData {
  const key = dataLocale + ' ' + calendar;
  return calendarData.get(key) ?? calendarData.set(key, new CalendarData(openPack(family, dataLocale), calendar));
}
