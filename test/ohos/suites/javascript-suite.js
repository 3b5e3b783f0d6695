import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { i18n, intl } from 'anyintl/ohos';
import { startTest } from './outcomes.js';

const NOT_INCLUDED = '801';

/** Runs the files whose names end in `ending`, with a stand-in for the test framework. */
export function runJavaScriptSuite(checkout, ending) {
  const folder = join(checkout, 'global/i18n_standard/intljs');
  const outcomes = [];
  let record;
  const ignore = () => {};
  const globals = {
    Intl: intl,
    intl,
    I18n: i18n,
    // Many tests catch every error and go on. One that met a member which is not included has not passed.
    $caught: (error) => error.code === NOT_INCLUDED && record(false, String(error), 'no error'),
    // Eight tests misspell the name, and would check nothing.
    deviceInfo: { deviceType: 'phone', devicType: 'phone' },
    console: { log: ignore, info: ignore },
    Level: {},
    beforeAll: ignore,
    beforeEach: ignore,
    afterEach: ignore,
    afterAll: ignore,
    describe: (_, body) => body(),
    it(name, _, body) {
      record = startTest(name, outcomes);
      try {
        body(ignore);
      } catch (error) {
        record(false, String(error), 'no error');
      }
    },
    expect: (actual) => ({
      assertEqual: (expected) => record(actual === expected, actual, expected),
      assertTrue: () => record(actual === true, actual, true),
      assertFalse: () => record(actual === false, actual, false),
      assertLarger: (least) => record(actual > least, actual, `more than ${least}`),
      assertContain: (part) => record(actual.includes(part), actual, `…${part}…`),
      assertInstanceOf: (type) => record(Object.prototype.toString.call(actual) === `[object ${type}]`, actual, type),
    }),
  };
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(ending));
  for (const file of files.sort()) {
    const source = readFileSync(join(folder, file), 'utf8')
      .replace(/^import .*/gm, '')
      .replace(/catch\s*\((\w+)\)\s*\{/g, (clause, name) => `${clause} $caught(${name});`);
    runInNewContext(`${source.replace('export default', 'const suite =')}; suite();`, { ...globals }, file);
  }
  return { outcomes };
}
