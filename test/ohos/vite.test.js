import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { runInContext } from 'node:vm';
import arkts from 'anyintl/ohos/vite';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { createBareRealm } from '../../tools/bare-realm.js';
import { projectRoot } from '../../tools/paths.js';
import { folderOf } from '../translate/helpers.js';

function appOf(files) {
  const folder = folderOf(files);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(projectRoot, join(folder, 'node_modules/anyintl'), 'junction');
  symlinkSync(join(projectRoot, 'node_modules/vitest'), join(folder, 'node_modules/vitest'), 'junction');
  return folder;
}

/** Builds `main.ets` for a browser. */
async function bundle(files, options) {
  const lib = { entry: 'main.ets', formats: ['iife'], name: 'app' };
  const config = { root: appOf(files), configFile: false, logLevel: 'silent', plugins: [arkts(options)] };
  const [{ output }] = await build({ ...config, build: { lib, write: false, minify: true } });
  return output[0].code;
}

async function printedBy(files, options) {
  const printed = [];
  runInContext(await bundle(files, options), createBareRealm({ print: (value) => printed.push(value) }));
  await new Promise((done) => setTimeout(done));
  return printed;
}

test('the example passes its own test', () => {
  const folder = appOf({});
  cpSync('examples/arkts', folder, { recursive: true, filter: (path) => !path.endsWith('node_modules') });
  const env = { PATH: process.env.PATH, NO_COLOR: '1' };
  const vitest = join(projectRoot, 'node_modules/vitest/vitest.mjs');
  const { stdout, stderr } = spawnSync(process.execPath, [vitest, 'run'], { cwd: folder, env, encoding: 'utf8' });
  expect(stdout, stderr).toMatch(/Tests +2 passed \(2\)/);
});

test('the manual opens with the code of the example', () => {
  const [opening] = readFileSync('docs/arkts.md', 'utf8').split(/^## /m);
  const example = ['entry/src/main/ets/Reminder.ets', 'vitest.config.js', 'test/Reminder.test.js']
    .map((file) => readFileSync(join('examples/arkts', file), 'utf8'))
    .join('');
  const lines = [...opening.matchAll(/^```ts\n(.*?)^```/gms)].flatMap(([, block]) => block.split('\n'));
  expect(lines.length).toBeGreaterThan(10);
  expect(lines.filter((line) => !line.trim().startsWith('//') && !example.includes(line.trim()))).toEqual([]);
});

test('a bundle has the four aliases, $r and the resources, and needs no Intl', async () => {
  const files = {
    'resources/base/element/string.json': { string: [{ name: 'hi', value: 'Hi %s' }] },
    'title.ts': "export const TITLE = $r('app.string.hi');",
    'main.ets': `import { intl as fromKit } from '@kit.LocalizationKit';
      import intl from '@ohos.intl';
      import I18n from '@ohos.i18n';
      import resourceManager from '@ohos.resourceManager';
      import { TITLE } from './title';
      print(intl.NumberFormat === fromKit.NumberFormat);
      print(I18n.getInstance('en').getIndex('ñu'));
      resourceManager.getResourceManager().then((manager) => print(manager.getStringSync(TITLE, 'Kim')));`,
  };
  expect(await printedBy(files, { resources: 'resources' })).toEqual([true, 'N', 'Hi Kim']);
});

test("the platform's own words go, whatever a tsconfig.json says, and text stays text", async () => {
  const files = {
    'tsconfig.json': { compilerOptions: { verbatimModuleSyntax: true, useDefineForClassFields: true } },
    'model/index.ets': `\ufeff@Observed export class Model { @Track count: number = 1; unset?: string; }
      export interface Shape {}
      @Concurrent export function twice(count: number): number { return /'/.test('') ? 0 : 2 * count; }`,
    'main.ets': `import { BusinessError } from '@kit.BasicServicesKit';
      import lazy { Model, Shape, twice } from './model';
      function named(target: Function): void { print(typeof target); }
      @named class Own { error?: BusinessError; shape?: Shape; }
      print(twice(new Model().count));
      print(Object.keys(new Model()).join());
      print('@Observed struct A { import lazy {');`,
  };
  expect(await printedBy(files)).toEqual(['function', 2, 'count', '@Observed struct A { import lazy {']);
});

test("a .ts file may have them too, and a library's decorator of the same name stays", async () => {
  const files = {
    'library.ts': 'export const Observed = (): void => print("decorated");',
    'shared.ts': "import lazy { Observed } from './library'; @Sendable export class Shared {} export { Observed };",
    'main.ets': "import { Observed, Shared } from './shared';\n@Observed class Own extends Shared {}",
  };
  expect(await printedBy(files)).toEqual(['decorated']);
});

test.each([
  ["// struct Not {\n@Entry @Component\nstruct Page { build() { Text('a') } }", /main\.ets has the UI struct Page/],
  ['@Builder export function row() { Row() { } }', /has the UI function row/],
  ['const a: = 1; // struct Not {', /Unexpected token/],
])('%j is refused', async (source, message) => {
  await expect(bundle({ 'main.ets': source })).rejects.toThrow(message);
});

test('an unknown option and a missing folder are refused', async () => {
  expect(() => arkts({ resource: 'a' })).toThrow('Unknown option "resource"');
  const files = { 'main.ets': "import manager from '@ohos.resourceManager'; manager.getResourceManager();" };
  await expect(bundle(files, { resources: 'nowhere' })).rejects.toThrow(/nowhere.*No such folder/);
});
