import { describe, expect, test } from 'vitest';
import { oracleNode } from '../../tools/paths.js';
import { engines } from '../engines/engines.js';
import { faultyHosts } from './faulty-hosts.js';
import { ARRAY_BUILT_INS, MEMBERS, surveyNode, surveyScript, withBuiltIns } from './survey.js';

describe('a real host', () => {
  test.runIf(oracleNode)('Node 26 keeps all of its own', async () => {
    expect(await surveyNode(oracleNode, {})).toMatchObject({ replaced: [], warnings: [] });
  });

  for (const name of ['Chromium', 'Firefox']) {
    test.skipIf(engines[name].isSkipped)(`${name} keeps all of its own`, { timeout: 300_000 }, async () => {
      expect(JSON.parse(await engines[name].run(await surveyScript({})))).toMatchObject({ replaced: [], warnings: [] });
    });
  }

  test.runIf(process.version.startsWith('v20.'))('Node 20 gets DurationFormat and Locale', async () => {
    const { replaced, warnings } = await surveyNode(process.execPath, {});
    expect({ replaced, warnings }).toEqual({ replaced: ['DurationFormat', 'Locale'], warnings: [] });
  });
});

describe.runIf(oracleNode)('Node 26, changed into a host that', () => {
  for (const { fault, members, want, ...host } of faultyHosts) {
    test(fault, async () => {
      const { before, ...outcome } = await surveyNode(oracleNode, host);
      expect(before).not.toEqual(want);
      expect(outcome).toEqual({ replaced: withBuiltIns(members), after: want, warnings: [] });
    });
  }

  test('passes no locale on to the elements of an array', async () => {
    const damage =
      'Array.prototype.toLocaleString = function () { return this.map((x) => x.toLocaleString()).join(); };';
    expect(await surveyNode(oracleNode, { damage, call: "[0.5].toLocaleString('de')" })).toMatchObject({
      replaced: [...withBuiltIns(['NumberFormat']), ...ARRAY_BUILT_INS].sort(),
      before: '0.5',
      after: '0,5',
    });
  });
});

describe('a sound host that lacks a language', () => {
  const damage = `for (const service of [Intl.ListFormat, Intl.NumberFormat]) {
    const { supportedLocalesOf } = service;
    service.supportedLocalesOf = (tag) => supportedLocalesOf(tag).filter((each) => each !== 'is');
  }`;

  test.runIf(oracleNode).each([
    [
      ['polyfill', 'locale/is'],
      ['ListFormat', 'NumberFormat'],
    ],
    [
      ['locale/is', 'polyfill'],
      ['ListFormat', 'NumberFormat'],
    ],
    [['polyfill', 'locale/is/number-format'], ['NumberFormat']],
    [['polyfill/list-format', 'locale/is'], ['ListFormat']],
    [['polyfill', 'locale/es-MX', 'locale/zh-TW'], []],
  ])('with %j gets %j', async (entries, members) => {
    expect((await surveyNode(oracleNode, { damage, entries })).replaced).toEqual(withBuiltIns(members));
  });

  test.skipIf(engines.Chromium.isSkipped)('Chromium answers in Icelandic', { timeout: 300_000 }, async () => {
    const call = "new Date(2026, 2, 5).toLocaleDateString('is', { month: 'long', day: 'numeric' })";
    const script = await surveyScript({ entries: ['polyfill', 'locale/is'], call });
    expect(JSON.parse(await engines.Chromium.run(script))).toMatchObject({ after: '5. mars', warnings: [] });
  });
});

describe.runIf(oracleNode)('the entries', () => {
  const services = MEMBERS.filter((name) => /^[A-Z]/.test(name));
  const pathOf = (service) => service.replace(/\B[A-Z]/g, '-$&').toLowerCase();
  const replacedBy = async (entries, damage) => (await surveyNode(oracleNode, { entries, damage })).replaced;

  test.each(services)('of %s install that service alone', async (service) => {
    const path = pathOf(service);
    expect(await replacedBy([`polyfill/${path}`])).toEqual([]);
    expect(await replacedBy([`polyfill-force/${path}`])).toEqual(withBuiltIns([service]));
    expect(await replacedBy([`polyfill/${path}`], 'globalThis.Intl = {};')).toEqual(
      withBuiltIns([service, 'getCanonicalLocales']),
    );
  });

  test.each([[['polyfill-force']], [['polyfill', 'polyfill-force']], [['polyfill-force', 'polyfill']]])(
    '%j replace everything',
    async (entries) => {
      const { replaced, warnings } = await surveyNode(oracleNode, { entries });
      expect({ replaced, warnings }).toEqual({ replaced: withBuiltIns(MEMBERS), warnings: [] });
    },
  );
});
