import type { Width } from '../../src/intl/abstract/width.js';
import { DATE_TIME_FIELDS, NAME_TABLES, type NameTable } from '../../src/intl/display-names/layout.js';
import { allLocales, readMain, readOptionalMain } from '../cldr.js';
import { readDateFields } from '../date-fields.js';
import { CURRENCY_NAMES } from '../numbers/shared-packs.js';
import { type Output, tableModule } from '../output.js';
import { packFiles } from '../packs/pack-files.js';
import { unlessSame } from '../packs/widths.js';

/** By code, and by code with `-alt-short` after it. */
type Names = Record<string, string | undefined>;

interface General {
  localeDisplayPattern: { localePattern: string; localeSeparator: string };
  types?: { calendar?: Names };
}

const PACKAGE = 'cldr-localenames-full';
const CLDR_FIELDS: Names = { weekOfYear: 'week', dayPeriod: 'dayperiod', timeZoneName: 'zone' };
const CALENDAR_TYPES: Names = { gregorian: 'gregory', 'ethiopic-amete-alem': 'ethioaa' };

export default function displayNames(): Output {
  const codes = NAME_TABLES.map(() => new Set<string>());
  for (const tag of allLocales) {
    const names = namesOf(tag);
    NAME_TABLES.forEach((table, index) => {
      for (const code of Object.keys(names[table])) if (!/-(alt|menu)-|^core$/.test(code)) codes[index].add(code);
    });
  }
  const keys = codes.map((set) => [...set].sort());
  const nameKeys = Object.fromEntries(NAME_TABLES.map((table, index) => [table, keys[index].join(' ')]));
  return {
    ...tableModule('display-name-keys', { nameKeys }),
    ...packFiles({ kind: 'display-names', sectionsOf: (tag) => sectionsOf(tag, keys), privateNeeds: [CURRENCY_NAMES] }),
  };
}

function sectionsOf(tag: string, keys: string[][]): string[][] {
  const names = namesOf(tag);
  const column = (table: NameTable, suffix: string): string[] =>
    keys[NAME_TABLES.indexOf(table)].map((code) => names[table][code + suffix] ?? '');
  const { localePattern, localeSeparator } = readGeneral(tag).localeDisplayPattern;
  return [
    ...NAME_TABLES.flatMap((table) => [column(table, ''), unlessSame(column(table, '-alt-short'), column(table, ''))]),
    unlessSame(column('dateTimeField', '-alt-narrow'), column('dateTimeField', '-alt-short')),
    [localePattern, localeSeparator],
  ];
}

function readGeneral(tag: string): General {
  return readMain<{ localeDisplayNames: General }>(PACKAGE, tag, 'localeDisplayNames').localeDisplayNames;
}

function namesOf(tag: string): Record<NameTable, Names> {
  const read = (file: string): Names =>
    readOptionalMain<{ localeDisplayNames: Record<string, Names> }>(PACKAGE, tag, file)?.localeDisplayNames[file] ?? {};
  const renamed = (names: Names, rename: (code: string) => string): Names =>
    Object.fromEntries(Object.entries(names).map(([code, name]) => [rename(code), name]));
  const fieldOf = readDateFields(tag);
  const fieldNames = (width: Width, suffix: string): [string, string][] =>
    DATE_TIME_FIELDS.map((field) => [
      field + suffix,
      fieldOf(CLDR_FIELDS[field] ?? field, width).displayName as string,
    ]);
  return {
    language: read('languages'),
    script: read('scripts'),
    region: read('territories'),
    variant: renamed(read('variants'), (code) => code.toLowerCase()),
    calendar: renamed(readGeneral(tag).types?.calendar ?? {}, (code) => CALENDAR_TYPES[code] ?? code),
    dateTimeField: Object.fromEntries([
      ...fieldNames('long', ''),
      ...fieldNames('short', '-alt-short'),
      ...fieldNames('narrow', '-alt-narrow'),
    ]),
  };
}
