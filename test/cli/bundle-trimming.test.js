import { Intl as whole } from 'anyintl';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bundle, exercise, load } from './bundle-helpers.js';

const NUMBERS_AND_DATES = 'number-format,date-time-format,plural-rules';
const everyCalendar = whole.supportedValuesOf('calendar').join();

describe('what a bundle holds gives the answers of the whole package', () => {
  // Among the zones: links, other names, and zones whose generic name depends on a zone that is left out.
  test.each([
    { locales: 'en', services: NUMBERS_AND_DATES, zones: 'America/New_York' },
    { locales: 'en-US', zones: 'America/Phoenix,Europe/Oslo,Asia/Calcutta', calendars: 'dangi', currencies: 'USD' },
    { locales: 'de-AT,pl,fa', zones: 'Europe/Dublin,US/Arizona,Africa/Algiers', calendars: 'persian,ethioaa' },
    { locales: 'en-CA,es-MX,fr-CA', services: NUMBERS_AND_DATES, zones: 'America/Ojinaga,America/Whitehorse' },
    { locales: 'zh-TW,ja,he', zones: 'Australia/Lord_Howe,Etc/GMT+5', calendars: 'roc,japanese,hebrew,iso8601' },
    { locales: 'pt-CV,en-150,nb,hi-Latn', calendars: 'islamic-umalqura', currencies: 'CVE,EUR,JPY,PTE,ZWL' },
    { locales: 'ar-EG,sr-Latn', services: NUMBERS_AND_DATES, calendars: everyCalendar, currencies: 'EGP,KWD' },
  ])('%j', (flags) => {
    const listOf = (name, otherwise) => (flags[name] ?? otherwise).split(',');
    const holds = {
      locales: [...listOf('locales'), 'en'],
      zones: [...listOf('zones', 'Pacific/Apia'), 'UTC', '+00:00', '-03:30'],
      calendars: [...listOf('calendars', everyCalendar), 'gregory'],
      currencies: listOf('currencies', 'EUR,CHF'),
    };
    const run = load(
      bundle(
        Object.entries(flags)
          .map(([name, list]) => `--${name} ${list}`)
          .join(' '),
      ).script,
    );
    const installed = Object.fromEntries(
      run('Object.getOwnPropertyNames(Intl)').value.map((name) => [name, whole[name]]),
    );
    expect(run(`(${exercise})(Intl, ${JSON.stringify(holds)})`)).toEqual({
      value: exercise(installed, holds),
      warnings: [],
    });
  });

  test('a locale brings the dictionary of its script, and only that', () => {
    const run = load(bundle('--locales th --services segmenter').script);
    const words = (text) =>
      run(`Array.from(new Intl.Segmenter('th', { granularity: 'word' }).segment('${text}'), (s) => s.segment)`);
    expect(words('ภาษาไทย')).toEqual({ value: ['ภาษา', 'ไทย'], warnings: [] });
    expect(words('日本語です').warnings).toEqual([expect.stringMatching(/dictionary.*left out of this bundle/)]);
  });

  test('of several varieties of a language, the nearest serves one that was left out', () => {
    const run = load(bundle('--locales es-419 --services number-format').script);
    expect(run("new Intl.NumberFormat('es-AR').resolvedOptions().locale").value).toBe('es-419');
  });
});

test('asking for what was left out says so', () => {
  const { script, stderr } = bundle(
    `--locales de,fa,zh --services ${NUMBERS_AND_DATES} --zones Europe/Berlin --calendars hebrew --currencies EUR`,
  );
  expect(stderr).toMatch(/--calendars lacks persian, so dates in fa throw/);
  const run = load(script);
  const date = (locale, options) =>
    `new Date(2024e9).toLocaleDateString('${locale}', ${JSON.stringify({ timeZone: 'UTC', ...options })})`;
  const money = (currency) => `(1.5).toLocaleString('de', { style: 'currency', currency: '${currency}' })`;
  const cases = [
    [date('de', { timeZone: 'Asia/Tokyo' }), /^RangeError.*Asia\/Tokyo.*zones in this bundle/],
    // Its clocks are in the bundle, since it gives its name to Central European Time.
    [date('de', { timeZone: 'Europe/Paris' }), /^RangeError.*zones in this bundle/],
    [date('de', { calendar: 'coptic' }), /^RangeError.*coptic calendar was left out/],
    [date('de-u-ca-buddhist'), /^RangeError.*buddhist calendar was left out/],
    [date('fa'), /^RangeError.*persian calendar was left out/],
    [date('fr'), /^2\/19\/2034$/, /"fr".*left out of this bundle: see --locales/],
    [date('en-GB'), /^2\/19\/2034$/, /"en-GB", so "en" is used.*--locales/],
    [date('de-AT-u-hc-h12'), /^19\.2\.2034$/, /"de-AT", so "de" is used/],
    [date('zh-TW'), /^2034\/2\/19$/, /"zh-TW", so "zh" is used/],
    [date('fra'), /^2\/19\/2034$/, /"fra" may be an alias.*--services/],

    [money('JPY'), /^2\sJPY$/, /JPY was left out.*--currencies/],
    // These lack nothing.
    [date('de-DE'), /^19\.2\.2034$/],
    [date('deu'), /^19\.2\.2034$/],
    [date('de-JP'), /^19\.2\.2034$/],
    [money('EUR'), /^1,50\s€$/],
    ["new Intl.PluralRules('pl').select(5)", /^many$/],
    ["Intl.DateTimeFormat.supportedLocalesOf(['it', 'de-CH', 'iw']).join()", /^de-CH$/],
  ];
  for (const [code, value, warning] of cases) {
    const warnings = warning ? [expect.stringMatching(warning)] : [];
    expect(run(code), code).toEqual({ value: expect.stringMatching(value), warnings });
  }
});

test('supportedValuesOf lists what is there, and getTimeZones warns', () => {
  const run = load(bundle('--zones Europe/Berlin --calendars hebrew --currencies EUR').script);
  expect(run("['timeZone', 'calendar', 'currency'].map(Intl.supportedValuesOf)").value).toEqual([
    ['Europe/Berlin', 'UTC'],
    ['gregory', 'hebrew'],
    ['EUR'],
  ]);
  expect(run("new Intl.Locale('fr-FR').getTimeZones()").warnings).toEqual([expect.stringMatching(/--zones/)]);
  expect(run("Intl.getCanonicalLocales('fra-250')")).toEqual({ value: ['fr-FR'], warnings: [] });
});

test("the host's own locale warns if it was left out", () => {
  const { script } = bundle('--services number-format');
  for (const language of ['fr', 'en-IN']) {
    expect(load(script, { navigator: { language } })('(1).toLocaleString()').warnings).toEqual([
      expect.stringContaining(`"${language}"`),
    ]);
  }
});

test("the host's own zone keeps its times, and takes no other zone's name", () => {
  const { script } = bundle('--services date-time-format --zones Europe/Berlin');
  onTestFinished(() => vi.unstubAllEnvs());
  const app = `[Date.UTC(2024, 0, 15, 12), Date.UTC(2024, 6, 15, 12)]
    .map(new Intl.DateTimeFormat('en', { hour: 'numeric', timeZoneName: 'long' }).format).join('; ')`;
  const BERLIN = '1 PM Central European Standard Time; 2 PM Central European Summer Time';
  const cases = [
    // The zone, whether the host can name it, the output, and the warning
    ['Europe/Berlin', true, BERLIN],
    ['Europe/Berlin', false, BERLIN],
    ['UTC', false, '12 PM Coordinated Universal Time; 12 PM Coordinated Universal Time'],
    ['Europe/Oslo', true, '1 PM GMT+01:00; 2 PM GMT+02:00', /time zone Europe\/Oslo was left out.*--zones/],
    ['Africa/Lagos', false, '1 PM GMT+01:00; 1 PM GMT+01:00', /time zone was left out/],
    ['Africa/Maputo', false, '2 PM GMT+02:00; 2 PM GMT+02:00', /time zone was left out/],
    ['Europe/London', false, /^12 PM (Greenwich Mean Time|GMT\+00:00); 1 PM GMT\+01:00$/, /time zone was left out/],
  ];
  for (const [TZ, isNamed, value, warning] of cases) {
    vi.stubEnv('TZ', TZ);
    expect(load(script, isNamed ? { process: { env: { TZ } } } : {})(app), TZ).toEqual({
      value: typeof value === 'string' ? value : expect.stringMatching(value),
      warnings: warning ? [expect.stringMatching(warning)] : [],
    });
  }
});
