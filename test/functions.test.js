import * as functions from 'anyintl/functions';
import { expect, test } from 'vitest';

const en = { locale: 'en' };
const day = Date.UTC(2025, 2, 15);
const people = [{ name: 'Zoe' }, { name: 'Östen' }, { name: 'Olle' }];

test.each([
  ['formatNumber', [1234567.89, { locale: 'de' }], '1.234.567,89'],
  ['formatNumber', [1234.5, { ...en, style: 'currency', currency: 'USD' }], '$1,234.50'],
  ['formatNumberRange', [3, 5, en], '3–5'],
  ['formatDate', [day, { ...en, dateStyle: 'full', timeZone: 'UTC' }], 'Saturday, March 15, 2025'],
  [
    'formatDateRange',
    [day, day + 2 * 864e5, { locale: 'de', dateStyle: 'long', timeZone: 'UTC' }],
    '15.–17. März 2025',
  ],
  ['formatRelativeTime', [-1, 'day', en], '1 day ago'],
  ['formatRelativeTime', [-1, 'day', { ...en, numeric: 'auto' }], 'yesterday'],
  ['formatList', [['lundi', 'mardi', 'mercredi'], { locale: 'fr' }], 'lundi, mardi et mercredi'],
  [
    'formatDuration',
    [
      { hours: 2, minutes: 30 },
      { ...en, style: 'long' },
    ],
    '2 hours, 30 minutes',
  ],
  ['displayName', ['DE', { locale: 'fr', type: 'region' }], 'Allemagne'],
  ['selectPlural', [2, { locale: 'ar' }], 'two'],
  ['compare', ['ä', 'z', { locale: 'de', sensitivity: 'base' }], -1],
  ['sort', [Object.freeze(['banana', 'apple', 'Cherry']), en], ['apple', 'banana', 'Cherry']],
  ['sort', [people, { locale: 'sv', by: (person) => person.name }], [people[2], people[0], people[1]]],
  ['segment', ['he\u0301y', en], ['h', 'e\u0301', 'y']],
  ['segment', ['Hello world', { granularity: 'word', trim: true }], ['Hello', 'world']],
  ['segment', ['Hello. How are you?', { granularity: 'sentence' }], ['Hello. ', 'How are you?']],
])('%s(%j)', (name, parameters, expected) => {
  expect(Reflect.get(functions, name)(...parameters)).toEqual(expected);
});

test('a locale in the place of the options is an error', () => {
  expect(() => functions.formatNumber(1, 'de')).toThrow("such as { locale: 'de' }");
});
