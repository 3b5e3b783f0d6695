import type { Calendar } from './calendar.js';
import { chinese, dangi } from './chinese.js';
import { coptic, ethioaa, ethiopic } from './coptic.js';
import { buddhist, gregory, roc } from './gregorian.js';
import { hebrew } from './hebrew.js';
import { indian } from './indian.js';
import { islamicCivil, islamicTbla } from './islamic.js';
import { japanese } from './japanese.js';
import { persian } from './persian.js';
import { islamicUmalqura } from './umm-al-qura.js';

/** The only reference to each calendar's code and tables: a bundle drops a calendar by dropping its line. */
export const calendars: Readonly<Record<string, Calendar | undefined>> = {
  buddhist,
  chinese,
  coptic,
  dangi,
  ethioaa,
  ethiopic,
  gregory,
  hebrew,
  indian,
  'islamic-civil': islamicCivil,
  'islamic-tbla': islamicTbla,
  'islamic-umalqura': islamicUmalqura,
  iso8601: gregory,
  japanese,
  persian,
  roc,
};
