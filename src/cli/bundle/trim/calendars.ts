import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { family } from '../../../generated/date-time-format-packs.js';
import {
  CALENDAR_BASES,
  COMMON_SECTION,
  calendarSection,
  DEFAULT_CALENDAR,
  FIRST_CALENDAR_SECTION,
} from '../../../intl/date-time-format/layout.js';
import { openPack } from '../../../locale-data/pack.js';
import { DIST } from '../packs.js';
import type { Selection } from '../selection.js';
import type { Trim } from './trim.js';

const TABLE = 'intl/date-time-format/calendars/table.js';
/** A line of the table's object, with its key. */
const TABLE_LINE = /^ {2}"?([\w-]+)"?(: \w+)?,?$/gm;

export function trimCalendars({ calendars }: Selection): Trim {
  if (!calendars) return {};
  const table = readFileSync(join(DIST, TABLE), 'utf8');
  const needed = calendars.flatMap((calendar) => withBases(calendar.split('-')[0])).map(calendarSection);
  const isNeeded = (section: number): boolean => section < FIRST_CALENDAR_SECTION || needed.includes(section);
  return {
    modules: {
      [TABLE]: table.replace(/= \{[^}]*\}/, (object) =>
        object.replace(TABLE_LINE, (line, key) => (calendars.includes(key) ? line : '')),
      ),
    },
    notices: { noticeCalendars: [[...calendars]] },
    packs: [[family, (entries, section) => (isNeeded(section) ? entries : [])]],
  };
}

function withBases(name: string): string[] {
  return name ? [name, ...withBases(CALENDAR_BASES[name])] : [];
}

export function missingDefaultCalendars({
  calendars,
  locales,
  services,
}: Selection): [tag: string, calendar: string][] {
  if (!calendars || !services.includes('date-time-format')) return [];
  return locales
    .map((tag): [string, string] => [tag, openPack(family, tag).entry(COMMON_SECTION, DEFAULT_CALENDAR)])
    .filter(([, calendar]) => !calendars.includes(calendar));
}
