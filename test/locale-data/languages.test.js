import { readdirSync } from 'node:fs';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { importsOf } from '../../tools/bundle.js';
import { projectRoot } from '../../tools/paths.js';
import { runBareApp } from '../bare-app.js';

const namesIn = (folder) =>
  readdirSync(`dist/${folder}`).flatMap((file) => (file.endsWith('.js') ? file.slice(0, -3) : []));
const LOCALES = namesIn('locale');

test('no language is more than 40 modules', async () => {
  const entryPoints = namesIn('language').map((code) => `dist/language/${code}.js`);
  // As Metro resolves them, without the condition `module`.
  const options = { entryPoints, absWorkingDir: projectRoot, outdir: 'unused', tsconfigRaw: {}, conditions: [] };
  const { inputs } = (await build({ ...options, bundle: true, metafile: true, write: false })).metafile;
  const reached = (path) => [path, ...inputs[path].imports.flatMap((imported) => reached(imported.path))];
  const counts = entryPoints.map((path) => [path, new Set(reached(path)).size]);
  expect(counts.length).toBeGreaterThan(300);
  expect(counts.filter(([, count]) => count > 40)).toEqual([]);
  expect(Object.keys(inputs).filter((path) => /extra-units|locale-matcher/.test(path))).toEqual([]);
});

/** It reads a section of every kind of pack. */
function answersIn(tag) {
  const time = Date.UTC(2026, 8, 5, 15);
  const dates = (options) => new Intl.DateTimeFormat(tag, { timeZone: 'Europe/London', ...options });
  return [
    tag,
    dates({}).resolvedOptions().locale,
    dates({}).format(time),
    dates({ dateStyle: 'full', timeStyle: 'full' }).format(time),
    dates({ month: 'short', day: 'numeric', hour: 'numeric' }).formatRange(time, time + 864e5),
    new Intl.NumberFormat(tag, { style: 'currency', currency: 'USD' }).format(-12345.5),
    new Intl.NumberFormat(tag, { style: 'currency', currency: 'RUB', currencyDisplay: 'name' }).format(2),
    new Intl.NumberFormat(tag, { style: 'unit', unit: 'liter', unitDisplay: 'long', notation: 'compact' }).format(2e6),
    new Intl.RelativeTimeFormat(tag, { style: 'short' }).format(-3, 'month'),
    new Intl.DurationFormat(tag).format({ hours: 2, seconds: 5 }),
    new Intl.ListFormat(tag).format(['a', 'b', 'c']),
    new Intl.DisplayNames(tag, { type: 'language' }).of('en-GB'),
    ['z', 'å', 'côte', 'coté', '张', '李', 'ж'].sort(new Intl.Collator(tag).compare).join(),
  ];
}

// These have the most regions, several scripts, or a parent in another language.
test.each([
  ['en'],
  ['es'],
  ['fr'],
  ['pt'],
  ['ar'],
  ['zh'],
  ['sr'],
  ['ff'],
  ['hi'],
  ['ht'],
  ['yue'],
  ['no', 'nb', 'nn'],
])('anyintl/language/%s answers as its locales do, also for a region that it lacks', async (...codes) => {
  const locales = LOCALES.filter((tag) => codes.includes(tag.split('-')[0]));
  const stems = [...new Set(locales.map((tag) => /^[a-z]+(-[A-Z][a-z]{3})?/.exec(tag)[0]))];
  const others = stems.flatMap((stem) => ['BR', 'CN', 'US', 'GB', 'TW', '419'].map((region) => `${stem}-${region}`));
  const tags = [...locales, ...others, `${codes[0]}-Latn`, `${codes[0]}-Latn-GB`, `${codes[0]}-BR-fonipa`];
  const run = (entries) =>
    runBareApp(`${importsOf(['anyintl/polyfill', ...entries])} report(${JSON.stringify(tags)}.map(${answersIn}));`);
  const byLocales = await run(locales.map((tag) => `anyintl/locale/${tag}`));
  expect(await run([`anyintl/language/${codes[0]}`])).toEqual({ result: byLocales.result, warnings: [] });
});
