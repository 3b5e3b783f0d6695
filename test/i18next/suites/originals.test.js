// The tests of i18next and react-i18next, on the stand-ins. Each checkout needs its own dependencies installed.
import { readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { outsideSuite } from '../../../tools/outside-suite.js';
import { execute } from '../../package/project.js';
import { folderOf } from '../../translate/helpers.js';
import expectedFailures from './expected-failures.json';

const CONFIG = fileURLToPath(new URL('vitest.config.js', import.meta.url));
const LEAST_SHARE = 0.95;

for (const name of ['i18next', 'react-i18next']) {
  const variable = `${name.toUpperCase().replace('-', '_')}_DIR`;
  outsideSuite({ title: `the tests of ${name}`, variable, repository: `i18next/${name}` }, (checkout) => {
    test('fail only where the list says so', async () => {
      const root = resolve(checkout);
      const report = join(folderOf({}), 'report.json');
      const args = ['node_modules/vitest/vitest.mjs', 'run', '-c', CONFIG, '--reporter=json', `--outputFile=${report}`];
      // With CI set, Vitest writes no snapshot into the checkout.
      const { stderr } = await execute(process.execPath, args, root, { CHECKOUT: root, CI: '1' });
      expect(() => readFileSync(report), stderr).not.toThrow();
      const { testResults, numPassedTests, numFailedTests } = JSON.parse(readFileSync(report, 'utf8'));
      console.log(`${name}: ${numPassedTests} of ${numPassedTests + numFailedTests} tests pass`);
      // A file that cannot be loaded has a message, and no tests to fail.
      expect(testResults.map(({ message }) => message).filter(Boolean)).toEqual([]);
      const failures = testResults.flatMap((file) =>
        file.assertionResults
          .filter(({ status }) => status === 'failed')
          .map(({ ancestorTitles, title }) => [basename(file.name), ancestorTitles.at(-1), title].join(' > ')),
      );
      expect(failures.sort()).toEqual(Object.keys(expectedFailures[name]).sort());
      expect(numPassedTests / (numPassedTests + numFailedTests)).toBeGreaterThanOrEqual(LEAST_SHARE);
    }, 600_000);
  });
}
