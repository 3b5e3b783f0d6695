import { cities } from '../../generated/platform-i18n.js';
import { Collator } from '../../intl/collator/collator.js';
import { MS_PER_DAY } from '../../intl/date-time-format/calendars/calendar.js';
import { defaultTimeZone } from '../../intl/date-time-format/zones/default-zone.js';
import { availablePrimaryTimeZones, findZoneName } from '../../intl/date-time-format/zones/names.js';
import { offsetZone, type TimeZone as ZoneOffsets } from '../../intl/date-time-format/zones/time-zone.js';
import { warnOfValue } from '../arguments.js';
import { offsetOf, zoneOf } from '../dates/zones.js';
import { app, systemLocale } from '../device.js';
import { invalidParameter, NEW_INVALID_VALUE, notIncluded, requireDate, requireGiven, requireType } from '../errors.js';
import { RESOLVED } from '../keys.js';
import { bestMatch } from '../locale-match.js';
import { patternWriter } from './pattern-writer.js';
import { startsWithLanguage, tryParse } from './tags.js';

/** A zone with the identifier that ICU reports for it. */
export interface NamedZone {
  readonly id: string;
  readonly rules: ZoneOffsets;
}

const UNKNOWN_ZONE = 'Etc/Unknown';

/** No zone changed its clocks before the first, and one that still does changes them within a year of the second. */
const FIRST_CHANGE = -4e12;
const LAST_LISTED_CHANGE = 4e12;

export function namedZone(name: string): NamedZone {
  const rules = zoneOf(name);
  if (rules.index >= 0) return { id: name, rules };
  return { id: offsetOf(name) === undefined ? UNKNOWN_ZONE : offsetId(rules), rules };
}

function offsetId({ identifier }: ZoneOffsets): string {
  return identifier === '+00:00' ? 'GMT' : 'GMT' + identifier;
}

export function systemZone(): NamedZone {
  const rules = defaultTimeZone();
  return { id: findZoneName(rules.identifier) ? rules.identifier : offsetId(rules), rules };
}

export function appZone(): NamedZone {
  return app.timeZone === undefined ? systemZone() : namedZone(app.timeZone);
}

export function getTimeZone(zoneID?: string): TimeZone {
  if (zoneID !== undefined && zoneID !== null) requireType('zoneID', zoneID, 'string');
  return new TimeZone(zoneID ? namedZone(zoneID) : appZone());
}

/** Its identifier, its zone, and its names in English and Chinese. */
function findCity(cityID: string): readonly string[] | undefined {
  const city = cities.find(([id]) => id === cityID);
  if (!city) warnOfValue('cityID', cityID, "one of OpenHarmony's cities, which getAvailableZoneCityIDs lists");
  return city;
}

export class TimeZone {
  /** @internal */
  private readonly [RESOLVED]: NamedZone;

  /** @internal */
  constructor(zone = appZone()) {
    this[RESOLVED] = zone;
  }

  getID(): string {
    return this[RESOLVED].id;
  }

  /** The name for all seasons. `isDST` only chooses the offset of a zone that has no such name. */
  getDisplayName(locale?: string, isDST?: boolean): string {
    const { rules } = this[RESOLVED];
    const tag = typeof locale === 'string' && startsWithLanguage(locale) ? locale : systemLocale();
    if (!tryParse(tag)) return '';
    const now = Date.now();
    const [name, offset] = ['vvvv', 'OOOO'].map((pattern) => patternWriter(tag, pattern));
    if (name(now, rules) !== offset(now, rules)) return name(now, rules);
    const savings = [0, 183].map((days) => rules.observanceAt(now + days * MS_PER_DAY).saving);
    const saving = isDST ? Math.max(...savings) : 0;
    return offset(now, offsetZone((this.getRawOffset() + saving) / 60_000));
  }

  getRawOffset(): number {
    const { offset, saving } = this[RESOLVED].rules.observanceAt(Date.now());
    return offset - saving;
  }

  getOffset(date?: number): number {
    const time = date ?? Date.now();
    requireType('date', time, 'number');
    return this[RESOLVED].rules.observanceAt(time).offset;
  }

  isDaylightSavingTime(date: Date): boolean {
    return this[RESOLVED].rules.observanceAt(requireDate(date)).saving !== 0;
  }

  getZoneRules(): ZoneRules {
    return new ZoneRules(this[RESOLVED].rules);
  }

  static getAvailableIDs(): Array<string> {
    return availablePrimaryTimeZones();
  }

  static getAvailableZoneCityIDs(): Array<string> {
    return cities.map(([id]) => id);
  }

  static getCityDisplayName(cityID: string, locale: string): string {
    const city = findCity(cityID);
    if (!city || !tryParse(locale)) return '';
    return bestMatch(locale, ['zh-Hans']) ? city[3] : city[2];
  }

  /** As on the platform, an unknown city is in the app's zone. */
  static getTimezoneFromCity(cityID: string): TimeZone {
    return getTimeZone(findCity(cityID)?.[1]);
  }

  static getTimezonesByLocation(longitude: number, latitude: number): Array<TimeZone> {
    requireGiven('longitude or latitude', latitude);
    requireType('longitude', longitude, 'number');
    requireType('latitude', latitude, 'number');
    if (longitude < -180 || longitude > 179.9 || latitude < -90 || latitude > 89.9) {
      throw invalidParameter('longitude or latitude', 'a valid value');
    }
    throw notIncluded('i18n.TimeZone.getTimezonesByLocation');
  }

  static setAppDefaultTimeZoneById(zoneID: string): void {
    requireType('zoneID', zoneID, 'string');
    if (findZoneName(zoneID)?.identifier !== zoneID) {
      throw invalidParameter('zoneID', 'a valid zoneID supported by the system', NEW_INVALID_VALUE);
    }
    app.timeZone = zoneID;
  }

  static getAppDefaultTimeZone(): TimeZone {
    return getTimeZone();
  }
}

export class ZoneRules {
  /** @internal */
  private readonly [RESOLVED]: ZoneOffsets;

  /** @internal */
  constructor(rules: ZoneOffsets) {
    this[RESOLVED] = rules;
  }

  /** If the clocks never change again, all three of its numbers are 0. */
  nextTransition(date?: number): ZoneOffsetTransition {
    const start = date ?? Date.now();
    requireType('date', start, 'number');
    const { observanceAt } = this[RESOLVED];
    const before = observanceAt(start);
    const hasChanged = (time: number): boolean =>
      observanceAt(time).offset !== before.offset || observanceAt(time).saving !== before.saving;
    const end = Math.max(Math.min(start, 8.64e15), LAST_LISTED_CHANGE) + 366 * MS_PER_DAY;
    for (let day = Math.max(Math.floor(start), FIRST_CHANGE); day < end; day += MS_PER_DAY) {
      let [low, high] = [day, day + MS_PER_DAY];
      if (!hasChanged(high)) continue;
      while (high - low > 1) {
        const middle = low + Math.floor((high - low) / 2);
        if (hasChanged(middle)) high = middle;
        else low = middle;
      }
      return new ZoneOffsetTransition(high, before.offset, observanceAt(high).offset);
    }
    return new ZoneOffsetTransition(0, 0, 0);
  }
}

export class ZoneOffsetTransition {
  /** @internal */
  private readonly [RESOLVED]: { time: number; before: number; after: number };

  /** @internal */
  constructor(time: number, before: number, after: number) {
    this[RESOLVED] = { time, before, after };
  }

  getMilliseconds(): number {
    return this[RESOLVED].time;
  }

  getOffsetBefore(): number {
    return this[RESOLVED].before;
  }

  getOffsetAfter(): number {
    return this[RESOLVED].after;
  }
}

export interface TimeZoneCityItem {
  zoneId: string;
  cityId: string;
  cityDisplayName: string;
  offset: number;
  zoneDisplayName: string;
  /** Not included. */
  latitude: number;
  /** Not included. */
  longitude: number;
  rawOffset?: number;
}

/** In the order of their names in the system's language. */
export function cityItems(): TimeZoneCityItem[] {
  const locale = systemLocale();
  const missing = (name: string): PropertyDescriptor => ({
    get() {
      throw notIncluded(`i18n.TimeZoneCityItem.${name}`);
    },
  });
  const items = cities.map(([cityId, zoneId]) => {
    const zone = getTimeZone(zoneId);
    const cityDisplayName = TimeZone.getCityDisplayName(cityId, locale);
    const [offset, rawOffset] = [zone.getOffset(), zone.getRawOffset()];
    const item = { zoneId, cityId, cityDisplayName, offset, zoneDisplayName: zone.getDisplayName(), rawOffset };
    const place = { latitude: missing('latitude'), longitude: missing('longitude') };
    return Object.defineProperties(item, place) as TimeZoneCityItem;
  });
  const { compare } = new Collator(locale);
  return items.sort((a, b) => compare(a.cityDisplayName, b.cityDisplayName));
}
