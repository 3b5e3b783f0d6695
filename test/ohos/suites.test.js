import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { outsideSuite } from '../../tools/outside-suite.js';

function runIn(variable, checkout) {
  return spawnSync(process.execPath, ['test/ohos/suites/run.js'], { env: { [variable]: checkout }, encoding: 'utf8' });
}

function runOn(variable, file, source) {
  const checkout = mkdtempSync(join(tmpdir(), 'anyintl-'));
  onTestFinished(() => rmSync(checkout, { recursive: true }));
  mkdirSync(dirname(join(checkout, file)), { recursive: true });
  writeFileSync(join(checkout, file), source);
  return runIn(variable, checkout);
}

test.each([
  ['1,000', 0],
  ['1000', 1],
])('a JavaScript suite that expects %s ends with %d', (expected, status) => {
  const source = `export default function suite() {
    it('one', 0, () => expect(new Intl.NumberFormat('en').format(1000)).assertEqual('${expected}')); }`;
  expect(runOn('XTS_ACTS_DIR', 'global/i18n_standard/intljs/OwnInIntl.test.js', source).status).toBe(status);
});

test('C++ tests are interpreted, and an unexpected pass fails the run', () => {
  const source = `HWTEST_F(Own, IntlFuncTest0020, Level)
{
    std::vector<std::string> tags { "fr" };
    std::map<std::string, std::string> options = { { "style", "percent" } };
    auto format = std::make_unique<NumberFormat>(tags, options);
    EXPECT_EQ(format->Format(0.5), "50\\xC2\\xA0" "%");
    if (IntlTest::deviceType == "watch") { EXPECT_EQ(format->Format(1), "a"); } else { EXPECT_EQ(format->Format(1), "b"); }
    EXPECT_EQ(format->FormatToParts(1), 2);
}`;
  const { stdout, status } = runOn('GLOBAL_I18N_DIR', 'frameworks/intl/test/unittest/own.cpp', source);
  expect(stdout).toContain('UNEXPECTED PASS IntlFuncTest0020 #1');
  expect(stdout).toContain('FAIL IntlFuncTest0020 #2\n  got "100\\u00a0%", expected "b"');
  expect(stdout).toMatch(/1 of 2 expectations are met.*; 1 more/);
  expect(status).toBe(1);
});

for (const suite of [
  { title: "OpenHarmony's JavaScript tests", variable: 'XTS_ACTS_DIR', repository: 'openharmony/xts_acts' },
  { title: "OpenHarmony's C++ tests", variable: 'GLOBAL_I18N_DIR', repository: 'openharmony/global_i18n' },
]) {
  outsideSuite(suite, (checkout) => {
    test('pass, but for the expected failures', () => {
      const { status, stdout, stderr } = runIn(suite.variable, checkout);
      expect(status, stdout + stderr).toBe(0);
    });
  });
}
