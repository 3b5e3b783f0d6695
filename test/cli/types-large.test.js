import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../translate/helpers.js';
import { appOf, compile, inLocales } from './compile/helpers.js';
import { anyintl } from './helpers.js';

const APP = `
  import { Trans, type TransProps, useTranslator } from 'anyintl/react';
  import * as vue from 'anyintl/vue';
  import type { ReactElement } from 'react';
  import { type ComponentPublicInstance, createApp, h } from 'vue';
  import type { Messages as Admin } from './admin/index.js';
  import { createCatalog, type Messages } from './i18n/index.js';

  declare const ns: string;
  declare const either: 'page1' | 'page2';
  useTranslator(ns)('anything', { a: 1 }) + useTranslator(either)('key1') + createCatalog().t.scope(ns)('anything');

  const t = useTranslator('page0');
  t('ok', { ns: 'common' }) + t('common:ok') + t('later', { defaultValue: 'Later' }) + t.html('common:ok');
  t('hi', { ns: ['common'], name: 'Kim' }) + t.scope('group')('common:hi', { name: 'Kim' });
  t('common:level_0') + t('common:level_1') + t('common:level', { count: 1 });
  // @ts-expect-error
  t('okay', { ns: 'common' });
  // @ts-expect-error
  t('ok', { ns: 'comon' });
  // @ts-expect-error
  t('common:okay');
  // @ts-expect-error
  t('hi', { ns: 'common' });
  // @ts-expect-error
  t('later');
  // @ts-expect-error
  t('common:level', 3);
  // @ts-expect-error
  useTranslator('page99');

  // Two catalogs, kept apart.
  const AdminTrans = Trans as <K extends string>(props: TransProps<K, Admin>) => ReactElement;
  useTranslator<Admin>()('users.title') + useTranslator<Admin, 'users'>('users')('title');
  <AdminTrans id="users.title" />;
  // @ts-expect-error
  useTranslator<Messages>()('users.title');
  // @ts-expect-error
  useTranslator<Admin>().scope('common');
  // @ts-expect-error
  <AdminTrans id="common.ok" />;

  createApp({}).use(vue.catalogPlugin(createCatalog(), { locale: 'pl' }));
  declare const component: ComponentPublicInstance;
  vue.useTranslator('common')('hi', { name: 'Kim' }) + (await vue.useTranslator('common'))('ok') + component.$t('common.ok');
  h(vue.Trans<'common.hi'>, { id: 'common.hi', values: { name: 'Kim' } });
  // @ts-expect-error
  vue.useTranslator('common')('hi');
  // @ts-expect-error
  component.$t('common.okay');
  // @ts-expect-error
  new vue.Trans({ id: 'common.hi' });
  // @ts-expect-error
  vue.useLocale().locale.value = 'de';
`;

test('the types serve 28 namespaces of 170 keys, the calls of i18next, and both bindings', () => {
  const keys = Object.fromEntries(Array.from({ length: 170 }, (_, i) => [`key${i}`, 'text']));
  const pages = Array.from({ length: 27 }, (_, i) => [`en/page${i}.json`, { ...keys, group: { a: 'x' } }]);
  const common = { ok: 'OK', hi: 'Hi {{name}}', level_0: 'Low', level_1: 'High' };
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    jsx: 'react-jsx',
    noEmit: true,
    types: [],
    skipLibCheck: true,
  };
  const app = appOf(
    {
      ...inLocales({ ...Object.fromEntries(pages), 'en/common.json': common }),
      'more/en.json': { users: { title: 'Users' } },
      'app.tsx': APP,
      'tsconfig.json': { compilerOptions },
    },
    ['react', '@types/react', 'vue'],
  );
  compile(app, '--syntax', 'i18next', '--split');
  anyintl(app, ['compile', 'more', '--out', 'admin']);
  const tsc = spawnSync(process.execPath, [process.env.TSC ?? join(root, 'node_modules/typescript/bin/tsc')], {
    cwd: app,
    encoding: 'utf8',
  });
  expect(tsc).toMatchObject({ stdout: '', status: 0 });
});
