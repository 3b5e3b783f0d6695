import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { oracleNode } from '../../../tools/paths.js';

/** Whether the polyfill replaces the class and `Date`'s methods, after `fault` has damaged the host. */
function replaces(node, fault) {
  const script = `const Native = Intl.DateTimeFormat; ${fault};
    const before = [Intl.DateTimeFormat, Date.prototype.toLocaleString];
    await import('anyintl/polyfill/date-time-format');
    console.log(JSON.stringify([Intl.DateTimeFormat !== before[0], Date.prototype.toLocaleString !== before[1]]));`;
  return JSON.parse(execFileSync(node, ['--input-type=module', '-e', script], { encoding: 'utf8' }));
}

test.each([process.execPath, oracleNode].filter(Boolean))('a current V8 keeps its own', (node) => {
  expect(replaces(node, '')).toEqual([false, false]);
});

test.each([
  [
    'mistypes parts',
    `const { formatToParts } = Native.prototype;
    Native.prototype.formatToParts = function (time) {
      return formatToParts.call(this, time).map((part) => (part.type === 'weekday' ? { ...part, type: 'day' } : part));
    }`,
  ],
  [
    'rejects US/Eastern',
    `Intl.DateTimeFormat = function (locales, options) {
      if (options?.timeZone?.startsWith('US/')) throw new RangeError('Invalid time zone');
      return new Native(locales, options);
    }`,
  ],
  ['has no ranges', 'delete Native.prototype.formatRange; delete Native.prototype.formatRangeToParts'],
  ['ignores the locale in toLocaleDateString', 'Date.prototype.toLocaleDateString = Date.prototype.toDateString'],
])('a host that %s is replaced', (_, fault) => {
  expect(replaces(process.execPath, fault)).toEqual([true, true]);
});
