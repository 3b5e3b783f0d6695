// npm run test262 [-- <part of a path>…]
import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { promisify } from 'node:util';
import { bundleApp } from '../tools/bundle.js';
import { oracleNode, projectRoot } from '../tools/paths.js';
import type { Outcome } from './worker.js';

/** Realms are heavy and slow to be collected, so a process runs only this many tests. */
const BATCH = 80;

const here = join(projectRoot, 'test262-subset');
const filters = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), 'anyintl-test262-'));

/**
 * Stands for an engine's own Temporal, so it comes before the package. The library asks DateTimeFormat for zones and
 * calendars, which is looked up late for that reason. Its global entry would also wrap the classes under test.
 */
const TEMPORAL = "import { Temporal } from 'temporal-polyfill/full/implementation'; globalThis.Temporal = Temporal;";
const LATE_INTL = {
  banner: {
    js: 'const lateIntl = { DateTimeFormat: function (...args) { return new Intl.DateTimeFormat(...args); } };',
  },
  define: { Intl: 'lateIntl' },
};

/** As users ship it: minified, and with no 'use strict'. */
const SHIPPED = { minify: true, tsconfigRaw: {} };

async function prepare(): Promise<void> {
  const library = await bundleApp("import 'anyintl/polyfill-force';", {
    ...SHIPPED,
    plugins: [
      {
        // A realm has no file system, so the worker lends it the loader.
        name: 'lend-data-files',
        setup(build) {
          build.onLoad({ filter: /locale-data[\\/]data-files\.js$/ }, () => ({
            contents: 'const files = lentDataFiles; export const dataFiles = () => files;',
          }));
        },
      },
    ],
  });
  writeFileSync(join(scratch, 'library.js'), library);
  writeFileSync(join(scratch, 'temporal.js'), await bundleApp(TEMPORAL, LATE_INTL));
  const worker = await bundleApp("import './test262-subset/worker.js';", {
    ignoreAnnotations: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
  });
  writeFileSync(join(scratch, 'worker.mjs'), worker);
}

async function runFolder(folder: string, harness: string): Promise<Outcome[]> {
  const queue = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll(sep, '/'))
    .filter((file) => file.endsWith('.js') && !file.startsWith('Temporal/') && !file.includes('_FIXTURE'))
    .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)))
    .sort();
  const outcomes: Outcome[] = [];
  const work = async (): Promise<void> => {
    while (queue.length > 0) {
      const parameters = [join(scratch, 'worker.mjs'), projectRoot, folder, harness, ...queue.splice(0, BATCH)];
      const { stdout } = await promisify(execFile)(oracleNode ?? process.execPath, parameters, { maxBuffer: 2 ** 26 });
      outcomes.push(...JSON.parse(stdout));
    }
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), 8) }, work));
  return outcomes.sort((a, b) => (a.file < b.file ? -1 : 1));
}

/** Prints the surprises and the totals. Returns whether everything went as expected. */
function report(title: string, outcomes: Outcome[], expectedFailures: Record<string, string>): boolean {
  const surprises = outcomes.filter(({ file, error }) => (error !== undefined) !== file in expectedFailures);
  for (const { file, error } of surprises) console.log(error ? `FAIL ${file}\n  ${error}` : `UNEXPECTED PASS ${file}`);
  const passed = outcomes.filter(({ error }) => error === undefined).length;
  console.log(`${title}: ${passed} of ${outcomes.length} pass; ${surprises.length} unexpected`);
  return surprises.length === 0 && (outcomes.length > 0 || filters.length > 0);
}

try {
  await prepare();
  const own = await runFolder(join(here, 'tests'), join(here, 'harness'));
  let isGreen = report('Own conformance tests', own, {});
  let count = own.length;
  const upstream = process.env.TEST262_DIR;
  if (upstream) {
    const expected = JSON.parse(readFileSync(join(here, 'expected-failures.json'), 'utf8'));
    const outcomes = await runFolder(join(upstream, 'test/intl402'), join(upstream, 'harness'));
    isGreen = report('test262 intl402', outcomes, expected) && isGreen;
    count += outcomes.length;
  } else {
    console.log('Upstream test262 was not run: set TEST262_DIR to a checkout of tc39/test262.');
  }
  if (count === 0) console.log(`No test has ${filters.join(' or ')} in its path.`);
  process.exitCode = isGreen && count > 0 ? 0 : 1;
} finally {
  rmSync(scratch, { recursive: true });
}
