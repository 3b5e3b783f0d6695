// Each tool gets the lines of the manual, in an app that both imports and requires the two packages.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { DATA_FOLDERS } from '../../generate/compile.js';
import { oracleNode, projectRoot } from '../../tools/paths.js';
import { bundlers } from '../package/bundlers.js';
import { binOf, execute } from '../package/project.js';

const manual = readFileSync(join(projectRoot, 'docs/i18next.md'), 'utf8');
const linesFor = (tool) => new RegExp(`### ${tool}.*?\`\`\`ts\n(.*?)\`\`\``, 's').exec(manual)[1];
const resolveOf = (tool) => /resolve: .*/.exec(linesFor(tool))[0];

const FILES = {
  'package.json': '{ "name": "app" }',
  'bundlers/plugin.cjs': `const i18next = require('i18next');
    const { getI18n } = require('react-i18next');
    exports.describe = (imported) =>
      [i18next === imported, getI18n() === imported, i18next.language, typeof i18next.keyFromSelector, i18next.catalog.t('hi')];`,
  'bundlers/app.mjs': `import i18next, { t } from 'i18next';
    import { initReactI18next } from 'react-i18next';
    import { describe } from './plugin.cjs';
    i18next.use(initReactI18next).init({ lng: 'de', resources: { de: { translation: { hi: 'Hallo' } } } });
    console.log([t('hi'), ...describe(i18next)].join());`,
};
const OUTPUT = 'Hallo,true,true,de,function,Hallo\n';

let app;
beforeAll(() => {
  app = realpathSync(mkdtempSync(join(tmpdir(), 'anyintl-aliases-')));
  mkdirSync(join(app, 'bundlers'));
  mkdirSync(join(app, 'out'));
  const isCode = (path) =>
    !DATA_FOLDERS.includes(relative(join(projectRoot, 'dist'), path)) && !/\.d\.c?ts$/.test(path);
  for (const name of ['dist', 'package.json'])
    cpSync(join(projectRoot, name), join(app, 'node_modules/anyintl', name), { recursive: true, filter: isCode });
  cpSync(join(projectRoot, 'node_modules/react'), join(app, 'node_modules/react'), { recursive: true });
  return () => rmSync(app, { recursive: true });
});

async function run(files, args, node = process.execPath) {
  for (const [name, text] of Object.entries({ ...FILES, ...files })) writeFileSync(join(app, name), text);
  const { status, stdout, stderr } = await execute(node, args, app);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

test.each([
  ['vite', 'vite.config.mjs', (text) => text.replace('build:', `${resolveOf('Vite')} build:`)],
  ['webpack', 'webpack.cjs', (text) => text.replace('mode:', `${resolveOf('webpack')} mode:`)],
  ['metro', 'metro.config.js', (text) => `${text} const config = module.exports; ${linesFor('Metro')}`],
])('%s', async (name, config, withAliases) => {
  const { files, args } = bundlers[name];
  await run({ ...files, [config]: withAliases(files[config]) }, args);
  expect(await run({}, [`out/${name}.js`])).toBe(OUTPUT);
});

test('Jest', async () => {
  const spec = `const i18next = require('i18next');
    i18next.use(require('react-i18next').initReactI18next).init({ lng: 'de', resources: { de: { translation: { hi: 'Hallo' } } } });
    test('hi', () => expect(['Hallo', ...require('./bundlers/plugin.cjs').describe(i18next)].join()).toBe(${JSON.stringify(OUTPUT.trim())}));`;
  const flags = ['--no-cache', '--no-watchman', '--runInBand', '--json', '--transform={}'];
  const report = await run({ 'jest.config.js': linesFor('Jest'), 'app.test.js': spec }, [binOf('jest'), ...flags]);
  expect(JSON.parse(report).numPassedTests).toBe(1);
});

test.skipIf(!oracleNode)('Node', async () => {
  const args = ['--import', './aliases.mjs', 'bundlers/app.mjs'];
  expect(await run({ 'aliases.mjs': linesFor('Node') }, args, oracleNode)).toBe(OUTPUT);
});
