import { dateMethods } from '../../intl/date-time-format/built-ins.js';
import { DateTimeFormat } from '../../intl/date-time-format/date-time-format.js';
import { arrayBuiltIns } from '../array-built-ins.js';
import type { BuiltIns, PolyfillService } from '../service.js';

/** 00:07:09.250 on Tuesday 2 April 2024 in New York. */
const TIME = 1712030829250;
const FIELDS =
  'weekday=Tuesday month=April day=2 year=2024 hour=00 minute=07 second=09 fractionalSecond=25 timeZoneName=GMT-4';

export const dateTimeFormatService: PolyfillService = {
  name: 'DateTimeFormat',
  implementation: DateTimeFormat,
  dataKind: 'date-time-format',
  builtIns() {
    const ofDate: BuiltIns = [Date.prototype, dateMethods];
    return [ofDate].concat(arrayBuiltIns());
  },
  // Offset zones are not probed: Node 20 lacks them, and is sound in all else.
  isSound(host) {
    const format = new host.DateTimeFormat('en', {
      timeZone: 'US/Eastern',
      hourCycle: 'h23',
      weekday: 'long',
      year: 'numeric',
      month: 'long',
      day: 'numeric',
      hour: 'numeric',
      minute: 'numeric',
      second: 'numeric',
      fractionalSecondDigits: 2,
      timeZoneName: 'shortOffset',
    });
    const fields = format.formatToParts(TIME).filter((part) => part.type !== 'literal');
    return (
      fields.map((part) => part.type + '=' + part.value).join(' ') === FIELDS &&
      format.formatRangeToParts(TIME, TIME + 864e5)[0].source === 'startRange' &&
      new Date(TIME).toLocaleDateString('de', { timeZone: 'UTC', month: 'long', day: 'numeric' }) === '2. April'
    );
  },
};
