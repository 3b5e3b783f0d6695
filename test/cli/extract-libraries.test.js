import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../translate/helpers.js';
import { anyintl } from './helpers.js';

const extract = (folder) => anyintl(folder, ['extract', 'src', '--into', 'locales']);

// The code, and each file's messages before and after.
test.each([
  [
    'react-intl',
    {
      'a.jsx': `const own = defineMessages({ a: { id: 'a', defaultMessage: \`
          One
          line \` }, scoped: { id: 'add', defaultMessage: 'Add' } });
        intl.formatMessage(own.a); useTranslator('cart')(own.scoped);
        intl.formatMessage({ id: 'old', defaultMessage: 'One' }); <FormattedMessage id="old" defaultMessage="Two" />;
        <FormattedMessage id="b" defaultMessage="Hi,
          {name}" />`,
      'broken.js': 'if (',
    },
    { 'en.json': [{ old: 'Old' }, { old: 'Old', a: 'One line', b: 'Hi, {name}', 'cart.add': 'Add' }] },
  ],
  [
    'i18next',
    {
      'i18n.js': "import i18n from 'i18next'; i18n.init({ defaultNS: 'common' })",
      'a.js': "t('cart.hint', 'Hi {{name}}'); t('cart:pay', 'Pay'); t('title', 'Other')",
      'b.js': "const { t: tr } = useTranslation('cart'); tr('title', 'Cart')",
      'c.js': `t('cars', { count, ns: 'cart', defaultValue_one: 'A car', defaultValue_other: '{{count}} cars' });
        t('friend', { context: 'male', defaultValue: 'He' })`,
      'd.jsx': '<Trans i18nKey="terms" defaults="<a>Terms</a>" />; <Trans i18nKey="plain">\n  Just\n  text\n</Trans>',
    },
    {
      'en/common.json': [
        { title: 'App' },
        { title: 'App', 'cart.hint': 'Hi {{name}}', friend_male: 'He', terms: '<a>Terms</a>', plain: 'Just text' },
      ],
      'en/cart.json': [{}, { pay: 'Pay', title: 'Cart', cars_one: 'A car', cars_other: '{{count}} cars' }],
    },
  ],
  [
    'i18next with one file',
    { 'a.js': "import { useTranslation } from 'react-i18next'; useTranslation('translation').t('a', 'A')" },
    { 'en.json': [{}, { a: 'A' }] },
  ],
  [
    'components and Lingui',
    {
      'A.vue': `<template><Trans id="a" default-message="A" />{{ $t('locale', 'de') }}</template>`,
      'B.svelte': "<script>import { _ } from 'svelte-i18n'</script>{$_('b', { default: 'B' })}",
      'c.jsx': `import { t, Trans } from '@lingui/macro'; t({ id: 'c', message: 'C' }); <Trans id="d">D</Trans>`,
    },
    { 'en.json': [{}, { a: 'A', b: 'B', c: 'C', d: 'D' }] },
  ],
])('%s', (_, code, catalogs) => {
  const folder = folderOf(
    Object.fromEntries([
      ...Object.entries(code).map(([name, text]) => [`src/${name}`, text]),
      ...Object.entries(catalogs).map(([name, [before]]) => [`locales/${name}`, before]),
    ]),
  );
  for (const stdout of [/^Added/, /^Nothing to add/])
    expect(extract(folder)).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(stdout) });
  for (const [name, [, after]] of Object.entries(catalogs))
    expect(JSON.parse(readFileSync(join(folder, 'locales', name), 'utf8'))).toEqual(after);
});

test.each([
  ["import { tr } from './own'; tr('Hello')", 1, /Found no call of a translator/],
  ["import { t } from '@lingui/macro'; t`Hello`", 1, /keys cannot be known/],
  ["defineMessages({ a: 'A', b: { id: 'b', defaultMessage: 'B' } })", 0, /Messages with no id are left out/],
  ["t('title')", 0, /^$/],
])('%s ends with %i', (code, status, stderr) => {
  const folder = folderOf({ 'src/a.js': code, 'locales/en.json': {} });
  expect(extract(folder)).toMatchObject({ status, stderr: expect.stringMatching(stderr) });
});
