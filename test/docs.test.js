import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { parseSync } from '@babel/core';
import { transformSync } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';
import { anyintl } from './cli/helpers.js';

const MAX_PAGES = 24;
const MAX_CELL_LENGTH = 80;

const exampleReadmes = readdirSync('examples').map((name) => `examples/${name}/README.md`);
const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

// The examples run in a user's folder, which has the package and some catalogs.
const app = mkdtempSync(join(tmpdir(), 'anyintl-docs-'));
cpSync('demo/locales', join(app, 'locales'), { recursive: true });
mkdirSync(join(app, 'node_modules'));
symlinkSync(process.cwd(), join(app, 'node_modules/anyintl'), 'junction');
for (const name of ['react', 'react-dom', 'vue', 'svelte'])
  symlinkSync(resolve('node_modules', name), join(app, 'node_modules', name), 'junction');
writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
anyintl(app, ['compile', 'locales', '--out', 'src/i18n']);
afterAll(() => rmSync(app, { recursive: true }));

const parse = (code) =>
  parseSync(code, { configFile: false, babelrc: false, sourceType: 'module', parserOpts: { plugins: ['jsx'] } });

// A page shows every kind of space as a plain one.
const PRELUDE = `
  import { deepStrictEqual as assertShown } from 'node:assert';
  const asShown = (value) => value === undefined ? value : JSON.parse(JSON.stringify(value).replace(/\\p{Zs}/gu, ' '));
  const checkExample = (actual, expected) => assertShown(asShown(actual), asShown(expected));`;

/** The literal that a comment such as `'few', since…` begins with. */
function literalIn(comment) {
  const text = comment.trim();
  if (!/^(['"[{\d-]|true|false|undefined)/.test(text)) return undefined;
  const ends = [...text.matchAll(/[,:;] |$/g)].map((match) => match.index);
  return ends.map((end) => text.slice(0, end)).find((literal) => parses(`(${literal})`));
}

function parses(code) {
  try {
    return Boolean(parse(code));
  } catch {
    return false;
  }
}

/** Turns each `expression; // literal` into an assertion. The comment may also stand on the next line. */
function withAssertions(code) {
  let program = code;
  for (const { type, start, end, expression } of parse(code).program.body.reverse()) {
    const comment = type === 'ExpressionStatement' && /^ *\n?\/\/(.*)/.exec(code.slice(end));
    const literal = comment && literalIn(comment[1]);
    if (!literal) continue;
    const check = `checkExample((${code.slice(expression.start, expression.end)}), ${literal});`;
    program = program.slice(0, start) + check + program.slice(end);
  }
  return program;
}

/** A block goes on from the one before it, unless it declares one of its names again. */
function programsOf(markdown) {
  const programs = [];
  for (const [, block] of markdown.matchAll(/^```jsx?\n(.*?)^```/gms)) {
    if (programs.length > 0 && parses(programs.at(-1) + block)) programs.push(programs.pop() + block);
    else programs.push(block);
  }
  return programs;
}

/** Comments that show a text, a list or an object, but are malformed, or follow no expression at the top level. */
function uncheckedResultsOf(code) {
  const { comments, program } = parse(code);
  const ends = program.body.filter(({ type }) => type === 'ExpressionStatement').map(({ end }) => end);
  const followsExpression = ({ start }) => ends.some((end) => end <= start && /^ *\n?$/.test(code.slice(end, start)));
  return comments
    .filter((comment) => /^ *['"[{]/.test(comment.value) && !(followsExpression(comment) && literalIn(comment.value)))
    .map(({ value }) => value.trim());
}

function run(code) {
  const env = { ...process.env, TZ: 'UTC', LC_ALL: 'en_US.UTF-8' };
  const input = transformSync(`${PRELUDE}\n${withAssertions(code)}`, { loader: 'jsx', jsx: 'automatic' }).code;
  return spawnSync(process.execPath, ['--input-type=module'], { cwd: app, input, env, encoding: 'utf8' });
}

const anchorsOf = (markdown) =>
  [...markdown.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('a wrong example fails', () => {
  expect(run("[1, 2].join();\n// '1, 2', with a space").stderr).toContain('AssertionError');
});

test.each([
  ["String(1); // '1", ["'1"]],
  ["const one = String(1); // '2'", ["'2'"]],
  ["if (true) {\n  String(1); // '2'\n}", ["'2'"]],
  ["String(1); // '1', a text", []],
])('in %j, the results that go unchecked are %j', (code, unchecked) => {
  expect(uncheckedResultsOf(code)).toEqual(unchecked);
});

/** The arguments of each `npx anyintl` line in the `sh` blocks, less its comment. */
const commandsOf = (markdown) =>
  [...markdown.matchAll(/^```sh\n(.*?)^```/gms)]
    .flatMap(([, block]) => [...block.matchAll(/^npx anyintl ([^#\n]*)/gm)])
    .map(([, line]) => line.trim());

const showsResult = (program) => withAssertions(program) !== program;

const tableRowsOf = (markdown) => markdown.replace(/^```.*?^```/gms, '').match(/^\|.*/gm) ?? [];
const isPadded = (row) => / {2}\||\| {2}|-{4}/.test(row);
const longCellsOf = (row) =>
  row
    .replace(/\[([^\]]*)\]\([^)]*\)|`/g, '$1')
    .split(/(?<!\\)\|/)
    .filter((cell) => cell.trim().length > MAX_CELL_LENGTH);

describe.each(pages)('%s', (page) => {
  const markdown = readFileSync(page, 'utf8');
  const [opening] = markdown.split(/^## /m);

  test('opens with an example that is run', () => {
    expect(programsOf(opening).some(showsResult) || commandsOf(opening).length > 0).toBe(true);
  });

  // These come first, since an example may use what they write.
  test.each(commandsOf(opening))('anyintl %s succeeds', (line) => {
    const { status, stdout, stderr } = anyintl(app, line.split(/ +/));
    expect(status, stdout + stderr).toBe(0);
  });

  test.each(programsOf(markdown))('example %# gives the results that it shows', (program) => {
    expect(uncheckedResultsOf(program)).toEqual([]);
    const { status, stderr } = run(program);
    expect(status, stderr).toBe(0);
  });

  test('has unpadded tables with short cells', () => {
    const rows = tableRowsOf(markdown);
    expect(rows.filter(isPadded)).toEqual([]);
    expect(rows.flatMap(longCellsOf)).toEqual([]);
  });
});

test.each([...pages, 'CHANGELOG.md', ...exampleReadmes])('%s links only to what exists', (page) => {
  const links = readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g);
  const broken = [...links].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test(`the manual has at most ${MAX_PAGES} pages beside the README`, () => {
  expect(pages.length - 1).toBeLessThanOrEqual(MAX_PAGES);
});

test('the changelog begins with this version', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(/^## (.*)/m.exec(readFileSync('CHANGELOG.md', 'utf8'))[1]).toBe(version);
});

test('the README lists every page', () => {
  const readme = readFileSync('README.md', 'utf8');
  expect(pages.slice(1).filter((page) => !readme.includes(`](${page})`))).toEqual([]);
});
