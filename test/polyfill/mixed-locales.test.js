import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { bundleApp } from '../../tools/bundle.js';
import { oracleNode } from '../../tools/paths.js';
import { runBareApp } from '../bare-app.js';
import { engines } from '../engines/engines.js';
import { MEMBERS } from './survey.js';

const SERVICES = MEMBERS.filter((name) => /^[A-Z]/.test(name) && name !== 'Locale');

/** Prints the distinct answers to: which locale do one kind's services see in the other kind's `Locale`? */
const APP = `
  import * as own from 'anyintl';
  import 'anyintl/locale/sv';
  const seenBy = (intl, locale) => [
    new intl.Locale(locale).toString(),
    ...[locale, [locale]].flatMap((locales) => [
      intl.getCanonicalLocales(locales).join(),
      ...${JSON.stringify(SERVICES)}.filter((name) => intl[name]).flatMap((name) => [
        new intl[name](locales, name === 'DisplayNames' ? { type: 'region' } : {}).resolvedOptions().locale,
        intl[name].supportedLocalesOf(locales).join(),
      ]),
    ]),
  ];
  const swedish = new own.Locale('sv');
  (globalThis.print ?? console.log)(JSON.stringify({
    byHost: [...new Set(seenBy(Intl, swedish))],
    byPackage: [...new Set(seenBy(own, new Intl.Locale('sv')))],
    builtIns: [(0.5).toLocaleString(swedish), new Date(2024, 2, 5).toLocaleDateString(swedish), 'ä'.localeCompare('z', swedish)],
  }));`;
const EXPECTED = { byHost: ['sv'], byPackage: ['sv'], builtIns: ['0,5', '2024-03-05', 1] };

const onNode = (node) => ({ isSkipped: !node, run: (input) => execFileSync(node, { input, encoding: 'utf8' }) });
const hosts = {
  'this Node': onNode(process.execPath),
  'Node 26': onNode(oracleNode),
  Chromium: engines.Chromium,
  Firefox: engines.Firefox,
};

for (const [name, { isSkipped, run }] of Object.entries(hosts)) {
  test.skipIf(isSkipped)(`${name} and the package accept each other's Locale`, { timeout: 300_000 }, async () => {
    expect(JSON.parse(await run(await bundleApp(APP)))).toEqual(EXPECTED);
  });
}

test.each(['polyfill', 'polyfill-force/locale', 'polyfill-force/number-format'])('also after %s', async (entry) => {
  const script = await bundleApp(`import 'anyintl/${entry}'; ${APP}`);
  expect(JSON.parse(hosts['this Node'].run(script))).toEqual(EXPECTED);
});

test('where the host has no Intl, Locale has only the standard members', async () => {
  const { result } = await runBareApp("import 'anyintl/polyfill'; report('length' in new Intl.Locale('sv'));");
  expect(result).toBe(false);
});
