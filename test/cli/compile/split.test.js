import { spawn, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bundleApp } from '../../../tools/bundle.js';
import { createRandom } from '../../differential/random.js';
import { root } from '../../translate/helpers.js';
import { anyintl } from '../helpers.js';
import { appOf, compile, inLocales, written } from './helpers.js';
import { randomCalls, randomFiles } from './samples.js';

/** Runs an app's code, which has `createCatalog`, `errors` and `onError`, and gives what it returns. */
function run(app, code) {
  writeFileSync(
    join(app, 'run.js'),
    `import { createCatalog } from './i18n/index.js';
    const errors = [];
    const onError = (error) => errors.push(error.code);
    console.log(JSON.stringify(await (async () => { ${code} })()));`,
  );
  const { stdout, stderr } = spawnSync(process.execPath, ['run.js'], {
    cwd: app,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  return stdout ? JSON.parse(stdout) : stderr;
}

/** Has every import of the output go through `download`, which a test may delay or fail. */
function interceptDownloads(app) {
  for (const [name, code] of Object.entries(written(app)))
    writeFileSync(join(app, 'i18n', name), code.replace(/import\((".*?")\)/g, 'download($1).then(() => import($1))'));
}

const plural = (one, other) => `{n, plural, one {${one}} other {${other}}}`;
const SHOP = inLocales({
  'en.json': { title: 'Shop', login: { go: 'Log in', tries: plural('one try', '# tries') }, admin: { users: 'Users' } },
  'fr.json': { title: 'Boutique', login: { go: 'Connexion' }, admin: { users: 'Utilisateurs' } },
});

test('a reader downloads only their groups, and no text that their language replaces', () => {
  const app = appOf(SHOP);
  const output = compile(app, '--split');
  expect(output['index.js'] + output['fr.js'] + output['fr.login.js']).not.toMatch(/Shop|Log in|Users|Utilisateurs/);
  interceptDownloads(app);
  const code = `const files = [];
    globalThis.download = async (file) => files.push(file);
    const catalog = createCatalog({ onError });
    const seen = [catalog.isLoaded('en')];
    const t = await catalog.use('fr', ['login']);
    seen.push(t('login.tries', { n: 0 }), t('login.none'), catalog.isLoaded('fr', ['login']), catalog.isLoaded('fr', ['admin']));
    seen.push(t('admin.users'), errors.splice(0));
    await new Promise((resolve) => catalog.subscribe(resolve));
    seen.push(t('admin.users'), files.splice(0));
    await catalog.use('en');
    return [...seen, files.sort(), errors];`;
  expect(run(app, code)).toEqual([
    false,
    // In French, 0 would be a singular.
    ...['0 tries', 'login.none', true, false],
    ...['admin.users', ['missing-key', 'not-loaded']],
    ...['Utilisateurs', ['./fr.js', './fr.login.js', './fr.admin.js']],
    ['./en.admin.js', './en.js', './en.login.js'],
    [],
  ]);
});

test('a list names the groups, and the rest comes with the locale', () => {
  const config = (split) => ({ 'anyintl.config.json': { locales: 'locales', compile: { split } } });
  const app = appOf({ ...SHOP, ...config(['admin']) });
  expect(Object.keys(compile(app)).sort()).toEqual([
    'en.admin.js',
    'en.js',
    'fr.admin.js',
    'fr.js',
    'index.d.ts',
    'index.js',
  ]);
  expect(run(app, "return (await createCatalog().use('fr'))('login.go')")).toBe('Connexion');
  expect(Object.keys(compile(app, '--eager'))).toHaveLength(4);
  expect(anyintl(appOf({ ...SHOP, ...config(['admni']) }), ['compile', '--out', 'i18n']).stderr).toMatch(
    /did you mean "admin"/,
  );
});

test('a group comes with those that it refers to, and a locale with its default namespace', () => {
  const app = appOf({
    'anyintl.config.json': {
      locales: 'locales',
      syntax: 'i18next',
      defaultNamespace: 'common',
      compile: { split: true },
    },
    ...inLocales({
      'en/common.json': { ok: 'OK' },
      'en/a/b.json': { x: '$t(c:y)!' },
      'en/c.json': { y: 'Y' },
      'en/d.json': { x: 'D' },
    }),
  });
  compile(app);
  const code = `const catalog = createCatalog({ onError });
    const t = await catalog.use('en', ['a/b']);
    const other = () => t.scope('a/b')('x', { ns: 'd' });
    const seen = [t('ok'), t('a/b:x'), errors.splice(0), other() && errors.splice(0)];
    await new Promise((resolve) => catalog.subscribe(resolve));
    return [...seen, other()];`;
  expect(run(app, code)).toEqual(['OK', 'Y!', [], ['not-loaded'], 'D']);
});

const GROUPS = ['one', 'two', 'three'];

test.each([
  ['icu', 1],
  ['i18next', 2],
])('in %s a split catalog answers as a loaded one, through random loads, switches and failures', (syntax, seed) => {
  const random = createRandom(seed);
  const parts = GROUPS.map((group) => [group, randomFiles(random, syntax)]);
  // A region and a variant, whose readers have chains that no locale has.
  const files = parts.flatMap(([group, { files }]) =>
    Object.entries({ ...files, 'es@formal.json': random.pick(Object.values(files)) })
      .filter(([name]) => name === 'en.json' || random.chance(0.8))
      .map(([name, messages]) => [`${name.replace('.json', '')}/${group}.json`, messages]),
  );
  const app = appOf(inLocales(Object.fromEntries(files)));
  compile(app, '--split', '--syntax', syntax);
  interceptDownloads(app);
  const steps = randomCalls(random, parts[0][1].keys, 1500).map(([request, key, values]) => ({
    request: random.chance(0.1) ? 'es-MX-x-formal' : request,
    group: random.pick(GROUPS),
    action: random.pick(['use', 'load', 'call', 'call']),
    key,
    values,
    luck: Array.from({ length: 8 }, () => random.integer(0, 4)),
  }));
  const code = `const { loadCatalog } = await import('anyintl/translate/node');
    const options = { timeZone: 'UTC', formats: { shout: (value) => value + '!' }, onError };
    const loaded = await loadCatalog('locales', { ...options, syntax: '${syntax}' });
    const counts = { compared: 0, awaited: 0, failed: 0, wrong: [] };
    const answer = (t, key, values) => { errors.length = 0; return JSON.stringify([t.locale, t.html(key, values), errors]); };
    let catalog;
    for (const [i, { request, group, action, key, values, luck }] of ${JSON.stringify(steps)}.entries()) {
      if (i % 25 === 0) catalog = createCatalog(options);
      globalThis.download = async () => {
        const turns = luck.pop() ?? 1;
        for (let turn = 0; turn < turns; turn++) await new Promise(setImmediate);
        if (!turns) throw new Error('offline');
      };
      const before = catalog.locale;
      const hasArrived = action !== 'call' && (await catalog[action](request, [group]).then(() => true, () => !++counts.failed));
      if (hasArrived && !catalog.isLoaded(request, [group])) counts.wrong.push(i);
      if (catalog.locale !== (hasArrived && action === 'use' ? loaded.translator(request).locale : before)) counts.wrong.push(i);
      const isLoaded = catalog.isLoaded(request, [group]);
      const actual = answer(catalog.translator(request).scope(group), key, values);
      const expected = isLoaded
        ? answer(loaded.translator(request).scope(group), key, values)
        : actual.includes('"not-loaded"') && actual;
      counts[isLoaded ? 'compared' : 'awaited']++;
      if (actual !== expected) counts.wrong.push([i, request, group, key, actual, expected]);
    }
    return counts;`;
  const { compared, awaited, failed, wrong } = run(app, code);
  expect(wrong).toEqual([]);
  expect(Math.min(compared, awaited, failed)).toBeGreaterThan(50);
});

test('a catalog that is not split carries none of the code for it', async () => {
  const app = appOf(SHOP);
  const script = async (...flags) =>
    compile(app, ...flags) &&
    bundleApp(`export * from ${JSON.stringify(join(app, 'i18n/index.js'))};`, { format: 'esm' });
  expect([/not-loaded|shapes/.test(await script()), /not-loaded/.test(await script('--split'))]).toEqual([false, true]);
});

test.each([
  ['icu', (key, word) => ({ [key]: plural(`# ${word}`, `# ${word}s`) }), (name) => `{${name}}`],
  [
    'i18next',
    (key, word) => ({ [`${key}_one`]: `{{count}} ${word}`, [`${key}_other`]: `{{count}} ${word}s` }),
    (name) => `{{${name}}}`,
  ],
])('a compiled locale in %s is at most 1.05 times its JSON, gzipped', (syntax, pluralOf, placeholderOf) => {
  const random = createRandom(3);
  const words = readFileSync(join(root, 'NOTICE'), 'utf8').match(/[a-z]{2,}/g);
  const phrase = () => Array.from({ length: random.integer(1, 5) }, () => random.pick(words)).join(' ');
  const messages = {};
  for (let i = 0; i < 2000; i++) {
    const key = `${random.pick(words)}${i % 20}`;
    const inner = random.pick([
      placeholderOf(random.pick(['name', 'count', 'error'])),
      `<b>${phrase()}</b>`,
      '',
      '',
      '',
      '',
    ]);
    const entries = i % 12 ? { [key]: `${phrase()} ${inner}` } : pluralOf(key, phrase());
    messages[`page${Math.floor(i / 50)}`] = { ...messages[`page${Math.floor(i / 50)}`], ...entries };
  }
  const json = JSON.stringify(messages);
  const output = compile(appOf(inLocales({ 'en.json': json })), '--syntax', syntax);
  expect(gzipSync(output['en.js']).length / gzipSync(json).length).toBeLessThanOrEqual(1.05);
});

test('--skip-broken gives the reader what a loaded catalog would, and spares no source message', () => {
  const files = {
    'en.json': { a: 'A', box_one: 'box', box_other: 'boxes' },
    'de.json': { a: '$t(', box_one: '$t(', box_other: 'Kisten' },
  };
  const flags = ['compile', 'locales', '--out', 'i18n', '--syntax', 'i18next'];
  const app = appOf(inLocales(files));
  expect(anyintl(app, flags)).toMatchObject({ status: 1, stderr: expect.stringContaining('--skip-broken') });
  expect(anyintl(app, [...flags, '--skip-broken']).stderr.match(/Left out: .*de '\w+'/g)).toHaveLength(2);
  const code =
    "const t = await createCatalog().use('de'); return [t('a'), t('box', { count: 1 }), t('box', { count: 2 })]";
  expect(run(app, code)).toEqual(['A', 'box', 'Kisten']);
  expect(anyintl(appOf(inLocales({ 'en.json': files['de.json'] })), [...flags, '--skip-broken']).status).toBe(1);
});

test('--services brings their data with each language', async () => {
  const app = appOf(SHOP);
  compile(app, '--services', 'date-time-format,plural-rules');
  const source = `import { DateTimeFormat } from 'anyintl'; import { createCatalog } from ${JSON.stringify(join(app, 'i18n/index.js'))};
    createCatalog().use('fr').then((t) => console.log(new DateTimeFormat(t.locale, { month: 'long' }).format(1e9)));`;
  expect(spawnSync(process.execPath, { input: await bundleApp(source), encoding: 'utf8' }).stdout).toBe('janvier\n');
});

test('add merges a second compiled module, also of a new locale', () => {
  const app = appOf({ ...SHOP, 'more/en.json': { extra: 'More' }, 'more/de.json': { extra: 'Mehr' } });
  compile(app);
  anyintl(app, ['compile', 'more', '--out', 'extra']);
  const code = `const catalog = createCatalog();
    for (const locale of ['en', 'de']) catalog.add(locale, () => import('./extra/' + locale + '.js'));
    return [(await catalog.use('en'))(['title', 'extra']), (await catalog.use('de-AT'))(['title', 'extra']), catalog.locales];`;
  expect(run(app, code)).toEqual([
    ['Shop', 'More'],
    ['Shop', 'Mehr'],
    ['en', 'fr', 'de'],
  ]);
});

test.each([
  ['icu', ['<b>Hi</b>', "It''s", "'{name}'"], ["It's {name}"]],
  ['i18next', ['<b>Hi</b>', '$t(title)', '{name}'], ["'{{name}}'"]],
])('in %s a default that needs the parser is reported', (syntax, unread, read) => {
  const app = appOf(inLocales({ 'en.json': { title: 'Shop' } }));
  compile(app, '--syntax', syntax);
  const code = `const { t } = createCatalog({ onError });
    return ${JSON.stringify([...unread, ...read])}.map((defaultMessage) => t({ id: 'x', defaultMessage }, { name: 1 }) && errors.splice(0).join());`;
  expect(run(app, code)).toEqual([...unread.map(() => 'syntax'), ...read.map(() => '')]);
});

test('--watch writes into the folder that it reads, brings back its output, and follows a new folder', async () => {
  const app = appOf({ 'locales/en/a.yml': 'x: X' });
  const args = [join(root, 'dist/cli/main.js'), 'compile', 'locales', '--out', 'locales/out', '--split', '--watch'];
  const watcher = spawn(process.execPath, args, { cwd: app });
  onTestFinished(() => watcher.kill());
  let errors = '';
  watcher.stderr.on('data', (data) => {
    errors += data;
  });
  const holds = (name, text) =>
    vi.waitFor(() => expect(readFileSync(join(app, 'locales/out', name), 'utf8')).toContain(text), { timeout: 30_000 });
  await holds('index.js', 'en.js');
  rmSync(join(app, 'locales/out'), { recursive: true, maxRetries: 3 });
  await holds('en.a.js', 'X');
  mkdirSync(join(app, 'locales/de'));
  for (const text of ['Eins', 'Zwei']) {
    writeFileSync(join(app, 'locales/de/.a.yml'), `x: ${text}`);
    renameSync(join(app, 'locales/de/.a.yml'), join(app, 'locales/de/a.yml'));
    await holds('de.a.js', text);
  }
  expect([errors, existsSync(join(app, 'locales/out/out.js'))]).toEqual(['', false]);
});

// Never write this fixture again: it stands for what users have committed.
test('the output of format 2 still runs', () => {
  const app = appOf({});
  cpSync(join(root, 'test/cli/compile/fixtures/format-2'), join(app, 'i18n'), { recursive: true });
  const code = `const t = await createCatalog({ onError }).use('pl', ['shop']);
    const values = { name: '<Kim>', count: 22, n: 1234.5 };
    return [...t.html(['hi', 'shop:files', 'shop:both', 'shop:deep.braces', 'shop:deep.price', 'shop:apples'], values), errors];`;
  expect(run(app, code)).toEqual([
    'Cześć, <b>&lt;Kim&gt;</b>',
    '22 pliki',
    'Pomoc: 1 plik',
    '{ &lt;Kim&gt; }',
    '1234,5',
    '22 apples',
    [],
  ]);
});
