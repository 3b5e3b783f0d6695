import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf, root } from '../translate/helpers.js';
import { anyintl } from './helpers.js';

const APP = `
  import { Catalog } from 'anyintl/translate';
  import { loadCatalog } from 'anyintl/translate/node';
  import type { Messages } from './messages.js';
  const catalog = new Catalog<Messages>();
  const t = catalog.translator('en');
  const one: string = t('cart.items', { count: 3 }) + t('plain') + t('key19999', { name: 'x' }) + t.html('terms');
  const many: string[] = [...t(['plain', 'terms']), ...t(['plain', 'when'], { day: new Date() })];
  t.rich('terms', { a: (children) => ({ children }) });
  t.rich('key1', { name: { element: 'b' } }).concat(t.rich('plain'), t.rich('terms'));
  (await loadCatalog<Messages>('.')).t('when', { day: 0 });
  // @ts-expect-error
  t('cart.itmes', { count: 3 });
  // @ts-expect-error
  t('cart.items');
  // @ts-expect-error
  t('cart.items', { count: 'three' });
  // @ts-expect-error
  catalog.t('when', { date: 0 });
  // @ts-expect-error
  t(['plain', 'when']);
  // @ts-expect-error
  t('key1', { name: { element: 'b' } });
  // @ts-expect-error
  t.rich('cart.items', { count: {} });
  // @ts-expect-error
  t.rich('terms', { a: 'text' });

  const loose = new Catalog({ messages: { en: { a: 'x' }, de: async () => ({}) } }).translator();
  loose('any', { thing: 1 }).length + loose(['a']).length + loose.rich('a', { b: (children) => children.length }).length;
`;

test('a wrong key or value fails to compile, also among 20,000 keys', () => {
  const filler = Object.fromEntries(Array.from({ length: 20_000 }, (_, i) => [`key${i}`, i % 2 ? '{name}' : 'text']));
  const folder = folderOf({
    'locales/en.json': {
      cart: { items: '{count, plural, one {#} other {{count}}}' },
      plain: 'x',
      when: '{day, date}',
      terms: '<a>x</a>',
      ...filler,
    },
    'package.json': { type: 'module' },
    'tsconfig.json': {
      compilerOptions: { strict: true, module: 'nodenext', target: 'es2022', noEmit: true, types: [] },
    },
    'app.ts': APP,
  });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/anyintl'), 'junction');
  expect(anyintl(folder, ['types', 'locales', '--out', 'messages.ts']).status).toBe(0);
  const tsc = spawnSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc')], {
    cwd: folder,
    encoding: 'utf8',
    timeout: 60_000,
  });
  expect(tsc).toMatchObject({ stdout: '', status: 0 });
});

test('suffixes, paths, namespaces and references become one entry for each key', () => {
  const folder = folderOf({
    'en/translation.json': { both: '$t(pets:cat, {"count": {{cats}} }) {{user.name}} {{to, list}}' },
    'en/pets.json': { cat_one: 'a {{colour}} cat', cat_other: '{{count}} cats' },
  });
  expect(anyintl(folder, ['types', '.', '--syntax', 'i18next']).stdout.split('\n').slice(3, -2)).toEqual([
    ...['pets.cat', 'pets:cat'].map(
      (key) => `  "${key}": { count: number | bigint; colour: string | number | bigint };`,
    ),
    ...['translation.both', 'translation:both', 'both'].map(
      (key) =>
        `  "${key}": { cats: number | bigint; user: { name: string | number | bigint }; to: readonly string[]; colour: string | number | bigint };`,
    ),
  ]);
});

test('a path of any depth is a type', () => {
  const name = `a${'.a'.repeat(40_000)}`;
  const { stdout } = anyintl(folderOf({ 'en.json': { k: `{{${name}}}` } }), ['types', '.', '--syntax', 'i18next']);
  expect(stdout).toContain(`"k": { "${name}": string`);
});
