import { runInContext } from 'node:vm';
import * as anyintl from 'anyintl';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { addCatalogs, NATIVE_APPS } from '../../bench/native-apps.js';
import { SERVICES } from '../../dist/cli/bundle/selection.js';
import { createBareRealm } from '../../tools/bare-realm.js';
import { hasHermes } from '../../tools/hermes.js';
import { MetroProject } from '../../tools/metro.js';
import { skipsWithout } from '../engines/engines.js';

let project;

beforeAll(() => {
  project = new MetroProject();
  addCatalogs(project);
});
afterAll(() => project?.remove());

test.each(NATIVE_APPS.filter((app) => app.maxModules))('$name: at most $maxModules modules', async (app) => {
  const { modules } = await project.bundle(app.source);
  expect(modules).toBeGreaterThan(10);
  expect(modules).toBeLessThanOrEqual(app.maxModules);
});

test.skipIf(skipsWithout(hasHermes)).each(NATIVE_APPS.filter((app) => app.maxKilobytes))(
  '$name: at most $maxKilobytes KB of bytecode',
  async (app) => {
    expect(project.bytecodeSize(await project.bundle(app.source)) / 1000).toBeLessThanOrEqual(app.maxKilobytes);
  },
);

test.each([...SERVICES, 'configure'])('anyintl/%s has only its member of anyintl', async (path) => {
  const [[name, value], ...others] = Object.entries(await import(`anyintl/${path}`));
  expect([name.toLowerCase(), others]).toEqual([path.replaceAll('-', ''), []]);
  expect(value).toBe({ ...anyintl }[name]);
});

test('configure brings no service, and no history of a zone', async () => {
  const { code } = await project.bundle("export { configure } from 'anyintl/configure';");
  expect(code).toContain('Europe/Warsaw');
  expect(code).not.toMatch(/zoneHistories|defineService/);
});

test('the names of the extra units come with anyintl/ohos, and with no locale', { timeout: 300_000 }, async () => {
  const locales = "import 'anyintl/locale/de'; import 'anyintl/language/pl';";
  expect((await project.bundle(locales)).code).not.toContain('extra-units');
  const { code } = await project.bundle(`${locales} import { intl } from 'anyintl/ohos';
    const options = { style: 'unit', unit: 'square-meter', unitDisplay: 'long' };
    for (const tag of ['de', 'pl']) print(new intl.NumberFormat(tag, options).format(1));`);
  const printed = [];
  const print = (line) => printed.push(line);
  runInContext(code, createBareRealm({ print, console: { warn: print } }));
  expect(printed).toEqual(['1 Quadratmeter', '1 metr kwadratowy']);
});
