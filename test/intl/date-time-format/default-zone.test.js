import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { bundleApp } from '../../../tools/bundle.js';
import { compileForHermes, hasHermes, runOnHermes } from '../../../tools/hermes.js';

/** Runs `body` in a process whose `Date` is in the zone `TZ`, after `prepare` has changed the host. */
function inZone(TZ, prepare, body) {
  const script = `${prepare}; const { DateTimeFormat, configure } = await import('anyintl');
    const zone = () => new DateTimeFormat().resolvedOptions().timeZone;
    const clock = (time) => new DateTimeFormat('en-GB', { timeStyle: 'full' }).format(time);
    console.log(JSON.stringify(${body}));`;
  const env = { ...process.env, TZ };
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], { env, encoding: 'utf8' }));
}

const NAMELESS = 'delete globalThis.Intl; process.env = {}';
const SAYS_UTC = "Intl.DateTimeFormat = class { resolvedOptions() { return { timeZone: 'UTC' }; } }";
const JULY = Date.UTC(2024, 6, 1, 12);

test('the host names the zone', () => {
  expect(inZone('Europe/Oslo', '', 'zone()')).toBe('Europe/Oslo');
});

test('TZ names the zone where there is no Intl', () => {
  expect(inZone('Europe/Oslo', 'delete globalThis.Intl', 'zone()')).toBe('Europe/Oslo');
});

test('configure comes first, until it is undone', () => {
  const body = "[(configure({ timeZone: 'asia/tokyo' }), zone()), (configure({ timeZone: undefined }), zone())]";
  expect(inZone('Europe/Oslo', '', body)).toEqual(['Asia/Tokyo', 'Europe/Oslo']);
});

test('a device that moves gets its new zone', () => {
  const body = "[zone(), (process.env.TZ = 'Asia/Tokyo', zone())]";
  expect(inZone('Europe/Oslo', '', body)).toEqual(['Europe/Oslo', 'Asia/Tokyo']);
});

describe.each([
  ['has no name for its zone', NAMELESS],
  ['wrongly says UTC', SAYS_UTC],
])('a host that %s', (_, prepare) => {
  test.each([
    ['America/New_York', '08:00:00 Eastern Daylight Time'],
    ['Europe/Berlin', '14:00:00 Central European Summer Time'],
    ['Asia/Kolkata', '17:30:00 India Standard Time'],
    ['Australia/Lord_Howe', '22:30:00 Lord Howe Standard Time'],
    ['Asia/Tokyo', '21:00:00 Japan Standard Time'],
    ['UTC', '12:00:00 Coordinated Universal Time'],
  ])('shows local time in %s, and finds that name', (TZ, expected) => {
    expect(inZone(TZ, prepare, `[clock(${JULY}), zone()]`)).toEqual([expected, TZ]);
  });
});

test.each(['Asia/Kolkata', 'America/Sao_Paulo'])('a nameless %s agrees with Date to the second', (TZ) => {
  const body = '[-4e12, -2e12, 0, 1e12].map((time) => [clock(time), new Date(time).toTimeString()])';
  for (const [ours, hosts] of inZone(TZ, NAMELESS, body)) expect(ours.slice(0, 8)).toBe(hosts.slice(0, 8));
});

describe.runIf(hasHermes)('Hermes, whose Date knows no past standard offsets,', async () => {
  const app = "import { DateTimeFormat } from 'anyintl'; print(new DateTimeFormat().resolvedOptions().timeZone);";
  const script = await bundleApp(app);

  test.each(['Europe/London', 'Europe/Moscow', 'Europe/Istanbul', 'Asia/Tokyo', 'Asia/Seoul', 'America/Sao_Paulo'])(
    'finds %s',
    (TZ) => expect(runOnHermes(compileForHermes(script), { TZ }).trim()).toBe(TZ),
  );
});
