import { isDigits } from '../../intl/abstract/subtags.js';
import { findZoneName } from '../../intl/date-time-format/zones/names.js';
import { findTimeZone, offsetZone, type TimeZone } from '../../intl/date-time-format/zones/time-zone.js';
import { lookUp } from '../../locale-data/table.js';
import { warnOfValue } from '../arguments.js';

/** Java's three-letter names, which ICU still has. */
const OLD_NAMES =
  '|ACT:Australia/Darwin|AET:Australia/Sydney|AGT:America/Argentina/Buenos_Aires|ART:Africa/Cairo' +
  '|AST:America/Anchorage|BET:America/Sao_Paulo|BST:Asia/Dhaka|CAT:Africa/Maputo|CNT:America/St_Johns' +
  '|CST:America/Chicago|CTT:Asia/Shanghai|EAT:Africa/Addis_Ababa|ECT:Europe/Paris|IET:America/Indiana/Indianapolis' +
  '|IST:Asia/Kolkata|JST:Asia/Tokyo|MIT:Pacific/Apia|NET:Asia/Yerevan|NST:Pacific/Auckland|PLT:Asia/Karachi' +
  '|PNT:America/Phoenix|PRT:America/Puerto_Rico|PST:America/Los_Angeles|SST:Pacific/Guadalcanal' +
  '|VST:Asia/Ho_Chi_Minh|';

/** As ICU reads a zone: a name in its exact letter case, or an offset after `GMT`. Anything else is GMT itself. */
export function zoneOf(given: string): TimeZone {
  const name = (given.length === 3 && lookUp(OLD_NAMES, given)) || given;
  if (findZoneName(name)?.identifier === name) return findTimeZone(name) as TimeZone;
  const minutes = offsetOf(name);
  if (minutes === undefined) warnOfValue('timeZone', name, 'an IANA name such as "Europe/Paris", or "GMT+05:30"');
  return offsetZone(minutes ?? 0);
}

/** In minutes, from `GMT+5`, `GMT+530`, `GMT+05:30` or `GMT+05:30:15`. */
export function offsetOf(name: string): number | undefined {
  const sign = ['GMT-', '', 'GMT+'].indexOf(name.slice(0, 4).toUpperCase()) - 1;
  const text = name.slice(4);
  const hourLength = 2 - (text.length % 2);
  const fields = text.includes(':')
    ? text.split(':')
    : [text.slice(0, hourLength), text.slice(hourLength, hourLength + 2), text.slice(hourLength + 2)].filter(Boolean);
  const isWellFormed = fields.every((field, index) => isDigits(field, index === 0 ? 1 : 2, 2));
  if (Math.abs(sign) !== 1 || fields.length === 0 || fields.length > 3 || !isWellFormed) return undefined;
  const [hours, minutes = 0, seconds = 0] = fields.map(Number);
  return hours < 24 && minutes < 60 && seconds < 60 ? sign * (hours * 60 + minutes + seconds / 60) : undefined;
}
