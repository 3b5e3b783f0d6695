import { mkdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInContext } from 'node:vm';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ENTRIES } from '../../generate/entries.js';
import { createBareRealm } from '../../tools/bare-realm.js';
import { hasHermes, runOnHermes } from '../../tools/hermes.js';
import { projectRoot } from '../../tools/paths.js';
import { bundlers } from './bundlers.js';
import { importedPackages } from './imported-packages.js';
import { binOf, createProject, execute } from './project.js';

let project;
beforeAll(async () => {
  project = await createProject();
  mkdirSync(join(project.app, 'out'));
}, 400_000);
afterAll(() => project && rmSync(project.folder, { recursive: true }));

async function succeeds(...args) {
  const { status, stdout, stderr } = await project.node(...args);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const APP_OUTPUT = {
  plural: 'many',
  date: '1 stycznia 1970 09:00',
  words: ['ພາສາ', 'ລາວ'],
  list: 'a i b',
  ohos: '0,5',
  rules: 'few',
  messages: ['22 pliki', '22 pliki'],
  isOneCopy: true,
  requiredLocale: '1.234,5',
  importedLocale: '0,5',
};

test('at most 10 MB packed and 40 MB unpacked, and nothing but the product', () => {
  const { size, unpackedSize, files } = project.tarball;
  expect(size).toBeLessThanOrEqual(10e6);
  expect(unpackedSize).toBeLessThanOrEqual(40e6);
  const others = files.map(({ path }) => path).filter((path) => !/^(dist\/|docs\/|README\.md$)/.test(path));
  expect(others.sort()).toEqual(['CHANGELOG.md', 'LICENSE', 'NOTICE', 'package.json']);
});

test('no module has a CommonJS twin but the entries, and no tool has declarations', () => {
  const paths = project.tarball.files.map(({ path }) => path);
  expect(paths.filter((path) => /^dist\/(intl|translate|generated)\/.*\.cjs$/.test(path))).toEqual([]);
  expect(paths.filter((path) => /^dist\/cli\/.*\.d\.c?ts$/.test(path))).toEqual([]);
});

test('no private file holds an empty pack', () => {
  const packs = project.tarball.files.filter(({ path }) => /^dist\/packs\/(?!number-symbols|languages)/.test(path));
  expect(packs.length).toBeGreaterThan(500);
  expect(packs.filter(({ path }) => project.read(`node_modules/anyintl/${path}`).includes('{return""}'))).toEqual([]);
});

test("the README's links to the manual work once it is installed", () => {
  const links = project.read('node_modules/anyintl/README.md').match(/(?<=\]\()(docs\/[\w-]+|[A-Z]+)\.md/g);
  expect(links.length).toBeGreaterThan(10);
  expect(project.tarball.files.map(({ path }) => path)).toEqual(expect.arrayContaining(links));
});

test('it has no script that npm would warn of when it is installed', () => {
  const { scripts } = JSON.parse(project.read('node_modules/anyintl/package.json'));
  expect(Object.keys(scripts).filter((name) => /^(prepare|(pre|post)?install)$/.test(name))).toEqual([]);
});

test('nothing that is published imports a dev dependency, or any other package that it does not declare', () => {
  const read = (path) => project.read(`node_modules/anyintl/${path}`);
  const { name, dependencies, peerDependencies } = JSON.parse(read('package.json'));
  const imports = project.tarball.files
    .filter(({ path }) => /\.[cm]?[jt]s$/.test(path))
    .flatMap(({ path }) => importedPackages(path, read(path)).map((imported) => ({ path, imported })));
  const declared = [name, ...Object.keys({ ...dependencies, ...peerDependencies })];
  expect(imports.filter(({ imported }) => !declared.includes(imported))).toEqual([]);
  // Or else a dependency is not needed, or is loaded in a way that this test cannot see.
  expect(imports.map(({ imported }) => imported)).toEqual(expect.arrayContaining(Object.keys(dependencies)));
});

test.each([
  [
    'dist/a.js',
    `import "a/b"; export * from "@c/d/e"; import(\`f/\${g}\`); import "node:fs"; import "./h.js";`,
    'a @c/d f',
  ],
  ['dist/a.js', 'createRequire(import.meta.url)("a"); import.meta.resolve("b"); `import "c"`;', 'a b'],
  ['dist/a.cjs', 'require("a"); require.resolve("b"); require("../node_modules/c");', 'a b ../node_modules/c'],
  ['dist/a.d.ts', '/// <reference types="a" />\nimport type { B } from "b"; export type C = import("c").C;', 'a b c'],
])('and that test sees the imports of %s in %s', (path, source, expected) => {
  expect(importedPackages(path, source).join(' ')).toBe(expected);
});

describe('an app that mixes import and require', () => {
  test('under Node', async () => {
    project.write({ 'print.cjs': 'globalThis.print = console.log;' });
    expect(JSON.parse(await succeeds('--require', './print.cjs', 'bundlers/app.mjs'))).toEqual(APP_OUTPUT);
  });

  test.each(Object.keys(bundlers))(
    'built by %s, with no Intl',
    async (name) => {
      const { files, args } = bundlers[name];
      project.write(files);
      onTestFinished(() => {
        for (const file of Object.keys(files)) rmSync(join(project.app, file));
      });
      await succeeds(...args);
      const script = project.read(`out/${name}.js`);
      const printed = [];
      const print = (line) => printed.push(line);
      const forNode = name.endsWith('node') ? { require: createRequire(import.meta.url) } : {};
      runInContext(script, createBareRealm({ print, console: { warn: print }, ...forNode }));
      if (name === 'metro' && hasHermes) print(runOnHermes(join(project.app, 'out/metro.js')).trimEnd());
      expect(new Set(printed)).toEqual(new Set([JSON.stringify(APP_OUTPUT)]));
      // Only the imported locales are in it.
      expect(script).not.toContain('janvier');
    },
    300_000,
  );
});

test.each([
  ['with no configuration', []],
  [
    "with React Native's conditions",
    ['--testEnvironmentOptions', '{"customExportConditions":["require","react-native"]}'],
  ],
])('Jest %s', async (_, flags) => {
  const report = await succeeds(binOf('jest'), '--no-cache', '--no-watchman', '--runInBand', '--json', ...flags);
  expect(JSON.parse(report).numPassedTests).toBe(3);
});

describe('types', () => {
  const tsc = (...flags) => succeeds(binOf('typescript', 'tsc'), '--strict', ...flags);

  test.each(['nodenext', 'node16', 'preserve'])('can be named by a library, with --module %s', async (module) => {
    project.write({ 'types/library.cts': project.read('types/library.mts') });
    const flags = ['--lib', 'es2015,dom', '--declaration', '--emitDeclarationOnly', '--outDir', 'out'];
    await tsc('types/library.mts', 'types/library.cts', '--module', module, ...flags);
  });

  test("stand in for TypeScript's own", async () => {
    await tsc('types/stand-in.mts', '--module', 'nodenext', '--lib', 'esnext', '--noEmit');
  });

  test('are right for every resolver, says attw', async () => {
    const patterns = [...Object.keys(ENTRIES), 'all-locales', 'locale/de', 'locale/de/collator', 'dictionary/th'];
    await succeeds(
      binOf('@arethetypeswrong/cli', 'attw'),
      project.tarball.path,
      '--no-definitely-typed',
      '--include-entrypoints',
      ...patterns,
    );
  });
});

test('publint has nothing to say', async () => {
  // Its time grows with the square of the files. One generator writes all locales, so one language stands for them.
  const files = project.tarball.files
    .filter(({ path }) => !/^dist\/(locale|packs\/[^/]+)\/(?!(de|en)[./])/.test(path))
    .map(({ path }) => ({ name: `package/${path}`, data: project.read(`node_modules/anyintl/${path}`) }));
  const { messages } = await publint({ pkgDir: 'package', pack: { files }, level: 'suggestion', strict: true });
  expect(messages).toEqual([]);
});

test('the command runs, and names the tools that a bundle needs', async () => {
  const anyintl = (...args) => project.node('node_modules/anyintl/dist/cli/main.js', ...args);
  expect((await anyintl('translate', 'locales', 'items', 'count=2')).stdout).toBe('2 items\n');
  for (const [target, tools] of [
    ['es2015', 'esbuild'],
    ['es5', 'esbuild @babel/core @babel/preset-env core-js'],
  ]) {
    expect(await anyintl('bundle', '--out', 'intl.js', '--target', target)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`npm install --save-dev ${tools}\n`),
    });
  }
});

test('the command finds the tools in the folder where it is run', async () => {
  const main = join(project.app, 'node_modules/anyintl/dist/cli/main.js');
  const flags = ['--locales', 'pl', '--zones', 'Asia/Tokyo', '--out', join(project.app, 'out/intl.js')];
  expect(await execute(process.execPath, [main, 'bundle', ...flags], projectRoot)).toMatchObject({ status: 0 });
  const app = "new Date(0).toLocaleString('pl', { dateStyle: 'long', timeStyle: 'short', timeZone: 'Asia/Tokyo' })";
  expect(runInContext(project.read('out/intl.js') + app, createBareRealm())).toBe(APP_OUTPUT.date);
});

test('no path resolves but those of the manual', async () => {
  const SERVICE =
    'number-format|date-time-format|collator|relative-time-format|list-format|display-names|duration-format';
  const DATA = new RegExp(`^((locale|language)/[a-z]{2,3}(-\\w+)*(/(${SERVICE}))?|dictionary/(th|lo|km|my|cj))$`);
  // Every way to spell a file of the package, whole or below a pattern of `exports`.
  const spellings = project.tarball.files.flatMap(({ path }) => {
    const bare = path.replace(/^dist\/|\.js$/g, '');
    const name = bare.split('/').pop();
    const isData = /^(locale|language|packs)\//.test(bare);
    return isData
      ? [bare]
      : [
          path,
          bare,
          bare.replace(/^entries\/|\/index$/g, ''),
          `polyfill/${name}`,
          `polyfill-force/${name}`,
          `locale/../${bare}`,
        ];
  });
  project.write({
    'paths.json': JSON.stringify([...new Set(spellings)]),
    'resolve.mjs': `import { existsSync, readFileSync } from 'node:fs';
      const resolves = (path) => { try { return existsSync(new URL(import.meta.resolve('anyintl/' + path))); } catch {} };
      console.log(JSON.stringify(JSON.parse(readFileSync('paths.json', 'utf8')).filter(resolves)));`,
  });
  const resolved = JSON.parse(await succeeds('resolve.mjs'));
  expect(resolved.filter((path) => !DATA.test(path)).sort()).toEqual(
    [...Object.keys(ENTRIES), 'all-locales', 'package.json'].sort(),
  );
  expect(resolved.filter((path) => path.startsWith('dictionary/'))).toHaveLength(5);
});
