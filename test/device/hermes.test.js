import { describe, expect, test } from 'vitest';
import { bundleApp } from '../../tools/bundle.js';
import { oracleNode } from '../../tools/paths.js';
import { likeHermes } from './hermes-intl.js';
import { onNode, scriptOf } from './run.js';

const NOW = `[new Intl.DateTimeFormat().resolvedOptions().timeZone,
  new Date('2026-12-20T12:00Z').toLocaleTimeString('en', { timeStyle: 'short' })]`;
const CLOCK = 'let clock = Date.now(); Date.now = () => clock;';
const flyTo = (zone) => `phone.timeZone = '${zone}'; clock += 1000;`;
const WARSAW = ['Europe/Warsaw', '1:00 PM'];
const TOKYO = ['Asia/Tokyo', '9:00 PM'];
const TEN = 'en de fr es pt pl ru ar ja zh'.split(' ').map((code) => `language/${code}`);

describe.runIf(oracleNode).each(['android', 'ios'])('on Hermes for %s', async (platform) => {
  const script = await scriptOf('polyfill', 'language/pl', 'language/de');
  const inWarsaw = async (body, settings) => {
    const host = likeHermes(platform, { timeZone: 'Europe/Warsaw', ...settings });
    return (await onNode(`${CLOCK} ${host} ${script} ${body}`, { TZ: 'Europe/Warsaw' })).result;
  };

  test('the time follows a flight and the flight back, though Date does not', async () => {
    const body = `const seen = [${NOW}]; ${flyTo('Asia/Tokyo')} seen.push(${NOW}); clock += 5000; seen.push(${NOW});
      ${flyTo('Europe/Warsaw')} report([...seen, ${NOW}]);`;
    expect(await inWarsaw(body)).toEqual([WARSAW, TOKYO, TOKYO, WARSAW]);
  });

  test('also if no date was shown before it', async () => {
    expect(await inWarsaw(`${flyTo('Asia/Tokyo')} report(${NOW});`)).toEqual(TOKYO);
  });

  test('also to a zone that is no place, and where a library has wrapped Date', async () => {
    const body = `const { getTimezoneOffset } = Date.prototype;
      Date.prototype.getTimezoneOffset = function () { return getTimezoneOffset.call(this); };
      ${NOW}; ${flyTo('Etc/GMT-9')} report(${NOW});`;
    expect(await inWarsaw(body)).toEqual(['Etc/GMT-9', '9:00 PM']);
  });

  test.each([
    ['timezone-mock', "require('timezone-mock').register('US/Pacific');", '4:00 AM'],
    ['a spy on getTimezoneOffset', 'Date.prototype.getTimezoneOffset = () => -540;', '9:00 PM'],
  ])('%s still sets the local time', async (_, mock, time) => {
    expect((await inWarsaw(`${NOW}; ${mock} clock += 1000; report(${NOW});`))[1]).toBe(time);
  });

  test("plurals in the host's catalog need the one import that the manual names", async () => {
    const run = async (imports) => {
      const app = await bundleApp(`${imports} import { Catalog } from 'anyintl/translate/host';
        const messages = { pl: { files: '{n, plural, one {# plik} few {# pliki} other {# plików}}' } };
        report(new Catalog({ locale: 'pl', messages }).t('files', { n: 22 }));`);
      return onNode(likeHermes(platform) + app);
    };
    expect(await run('')).toEqual({ result: 'files', warnings: [expect.stringContaining('no Intl.PluralRules')] });
    expect(await run("import 'anyintl/polyfill/plural-rules';")).toEqual({ result: '22 pliki', warnings: [] });
  });

  test('a change of language shows at once on Android, and on iOS not before a restart', async () => {
    const body = `const before = (0.5).toLocaleString(); phone.locale = 'de-DE'; clock += 1000;
      report([before, (0.5).toLocaleString()]);`;
    expect(await inWarsaw(body)).toEqual(['0.5', platform === 'android' ? '0,5' : '0.5']);
  });

  test.each([
    ['ten languages after the polyfill', ['polyfill', ...TEN]],
    ['ten languages before it', [...TEN, 'polyfill']],
    ['every locale', ['polyfill', 'all-locales']],
  ])('start-up with %s asks at most once which locales it has', async (_, entries) => {
    const { result } = await onNode(`${likeHermes(platform)} ${await scriptOf(...entries)} report(phone.questions);`);
    expect(result).toBe(platform === 'android' ? 1 : 0);
  });

  test('so does the lazy polyfill', async () => {
    const locales = TEN.map((entry) => `${entry.slice(-2)}: () => import('anyintl/${entry}')`);
    const app = await bundleApp(`import { loadPolyfill } from 'anyintl/polyfill-lazy';
      globalThis.loading = loadPolyfill({ locales: { ${locales} } });`);
    const { result } = await onNode(`${likeHermes(platform)} ${app} await loading; report(phone.questions);`);
    expect(result).toBe(platform === 'android' ? 1 : 0);
  });
});

test.runIf(oracleNode)('a host whose every service is sound is asked once for each', async () => {
  const count = `let questions = 0;
    for (const service of Object.getOwnPropertyNames(Intl).map((name) => Intl[name])) {
      const { supportedLocalesOf } = service;
      if (supportedLocalesOf) service.supportedLocalesOf = (...given) => (questions++, supportedLocalesOf(...given));
    }`;
  expect((await onNode(`${count} ${await scriptOf('polyfill', ...TEN)} report(questions);`)).result).toBe(8);
});
