// XTS_ACTS_DIR=… GLOBAL_I18N_DIR=… OHOS_APPS_DIR=… npm run arkts-suites
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runJavaScriptSuite } from './javascript-suite.js';
import { runUnitTests } from './unit-tests.js';

// The suites assume a phone in China, and pass bad options on purpose.
process.env.TZ = 'Asia/Shanghai';
console.warn = () => {};

/** A member that is not included ends a test before its expectations, so these are counted by the test. */
function byTest({ outcomes }) {
  const errors = new Map();
  for (const { id, error } of outcomes) {
    const name = id.replace(/ #\d+$/, '');
    errors.set(name, errors.get(name) ?? error);
  }
  return { outcomes: Array.from(errors, ([id, error]) => ({ id, error })), unit: 'tests pass' };
}

const SUITES = [
  ['javascript', 'XTS_ACTS_DIR', 'openharmony/xts_acts', (checkout) => runJavaScriptSuite(checkout, 'Intl.test.js')],
  ['i18n', 'XTS_ACTS_DIR', 'openharmony/xts_acts', (checkout) => byTest(runJavaScriptSuite(checkout, 'I18n.test.js'))],
  ['c++', 'GLOBAL_I18N_DIR', 'openharmony/global_i18n', runUnitTests],
];

const listed = JSON.parse(readFileSync(new URL('expected-failures.json', import.meta.url), 'utf8'));

/** Prints the surprises and the totals. Returns whether everything went as expected. */
function report(suite, { outcomes, outside, unit = 'expectations are met' }) {
  const expected = new Set(listed.flatMap((group) => group[suite] ?? []));
  const failures = outcomes.filter(({ error }) => error);
  const surprises = [
    ...failures.filter(({ id }) => !expected.has(id)).map(({ id, error }) => `FAIL ${id}\n  ${error}`),
    ...[...expected]
      .filter((id) => !failures.some((failure) => failure.id === id))
      .map((id) => `${outcomes.some((outcome) => outcome.id === id) ? 'UNEXPECTED PASS' : 'NOT RUN'} ${id}`),
  ];
  for (const surprise of surprises) console.log(surprise);
  const others = outside ? `; ${outside} more in the same tests are about other interfaces` : '';
  const passed = outcomes.length - failures.length;
  console.log(`${suite}: ${passed} of ${outcomes.length} ${unit}; ${surprises.length} unexpected${others}`);
  for (const kind of new Set(listed.filter((group) => group[suite]).map((group) => group.kind))) {
    console.log(`  ${kind}: ${listed.flatMap((group) => (group.kind === kind && group[suite]) || []).length}`);
  }
  return surprises.length === 0;
}

const results = SUITES.flatMap(([suite, variable, repository, run]) => {
  const checkout = process.env[variable];
  const result = checkout && run(checkout);
  if (result?.outcomes.length > 0) return [report(suite, result)];
  console.log(`${suite}: not run. Set ${variable} to a checkout of ${repository} that has these tests.`);
  return [];
});
if (process.env.OHOS_APPS_DIR) {
  const apps = ['settings', 'calendar', 'clock'].map((name) => join(process.env.OHOS_APPS_DIR, `applications_${name}`));
  for (const command of [
    ['test/ohos/suites/app-coverage.js', ...apps],
    ['node_modules/vitest/vitest.mjs', 'run', '--config', 'test/ohos/suites/apps.config.js'],
  ]) {
    results.push(spawnSync(process.execPath, command, { stdio: 'inherit' }).status === 0);
  }
} else {
  console.log('apps: not run. Set OHOS_APPS_DIR to a folder with applications_settings, _calendar and _clock.');
}
process.exitCode = results.length > 0 && results.every(Boolean) ? 0 : 1;
