// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the texts are code
import { expect, test } from 'vitest';
import { folderOf } from '../../translate/helpers.js';
import { anyintl } from '../helpers.js';

const check = (files, flags = [], nodeFlags = []) =>
  anyintl(folderOf(files), ['check', 'locales', '--sources', 'src', ...flags], nodeFlags);
const catalogOf = (keys) => Object.fromEntries(keys.split(' ').map((key) => [key, 'x']));

/** Each finding as `file:line:column key`, or as the key alone if it is in the catalog. */
function findingsOf(files, flags = []) {
  const { findings } = JSON.parse(check(files, [...flags, '--format', 'json']).stdout);
  return findings.map(({ code, key, file, line, column }) =>
    code === 'unreferenced-key' ? key : `${file.slice(4)}:${line}:${column} ${key}`,
  );
}

// The file, its code, the catalog's keys, and the findings. A key called `dead` is in no call.
test.each([
  [
    'react-intl.tsx',
    `import { FormattedMessage as M, defineMessages as define } from 'react-intl';
import shared from './shared';
const own = define({ a: { id: 'a' }, b: { id: 'gone.b', defaultMessage: 'B' } });
<M id="gone.c" />; <M id="d" />; <M {...own.b} />; <M {...shared.x} />;
intl.formatMessage({ id: 'gone.e' }); formatMessage(own.b); intl.formatMessage(shared.y);
intl.formatMessage({ id: \`f.\${kind}\` }); formatMessage('a line of chat');`,
    'a d f.one dead',
    [':3:47 gone.b', ':4:7 gone.c', ':5:26 gone.e', 'dead'],
  ],
  [
    'next-intl.tsx',
    `import { useMessages, useTranslations } from 'next-intl';
function A() { const t = useTranslations('Home'); return [t('title'), t.markup('bold'), t.raw('list'), t('titel')] }
async function B() { const tr = await getTranslations({ locale, namespace: 'Meta' }); return tr('title') }
async function C() { const [a, b] = await Promise.all([getTranslations('A'), getTranslations()]); a('x'); b('B.x') }
function D() { const messages = useMessages(); const t = useOwnHook('Own'); return messages.Errors[code] ?? t('x') }`,
    'Home.title Home.bold Home.list.a Meta.title A.x B.x Errors.long Own.x Home.dead',
    [':2:106 Home.titel', 'Home.dead'],
  ],
  [
    'App.vue',
    `<script setup lang="ts">
const cart = useTranslator('cart');
const { t, te, tm: group } = useI18n();
const item: string = 'gone.shadowed'; t('gone.script'); te('maybe'); group('list');
</script>
<template>
  <!-- {{ $t('dead') }} -->
  <p :title="$t('gone.bound')" label="plain" @click="a = 1; say($tc('cars', 2))">{{ cart('add') }} {{ cart('gone') }}</p>
  <Trans id="gone.trans" /><Trans :id="a ? 'b' : 'c'" /><i18n-t keypath="gone.path" /><b v-t="'gone.v'" />
  <i v-for="(item, i) in [t('d')]" v-slot="{ e = 1 }">{{ t('row.' + item) }}</i>
</template>`,
    'cart.add list.a plain cars b c d row.a dead',
    [
      ':4:41 gone.script',
      ':8:17 gone.bound',
      ':8:108 cart.gone',
      ':9:13 gone.trans',
      ':9:73 gone.path',
      ':9:95 gone.v',
      'dead',
    ],
  ],
  [
    'Options.vue',
    `<script>export default { setup: () => ({ t: useTranslator('cart') }) }</script><template>{{ t('add') }}</template>`,
    'cart.add dead',
    ['dead'],
  ],
  ['Own.vue', `<template>{{ $t('own') }}</template><i18n>{ "en": { "own": "x" } }</i18n>`, 'dead', ['dead']],
  [
    'App.svelte',
    `<script lang="ts">
  import { _, t, json } from 'svelte-i18n';
  import { m } from '$lib/paraglide/messages';
  const item: string = get(_)('gone.script');
</script>
<!-- {$t('dead')} -->
<p title="a {$_('gone.title')}">{$_({ id: 'a' })} {$json('list')} {$i18n?.t('b')} {m.c()} {m.gone()}</p>
{#each items as item}<Row label="plain" text={$t(\`row.\${item}\`)} />{:else}{$t('d')}{/each}
<style lang="scss">$a: 1; // it's not CSS
</style>`,
    'a list.a b c plain row.a d dead',
    [':4:31 gone.script', ':7:17 gone.title', ':7:94 gone', 'dead'],
  ],
  [
    'lingui.tsx',
    `import { Trans } from '@lingui/react/macro'; import { msg } from '@lingui/core/macro';
<Trans id="a">A</Trans>; msg({ id: 'b', message: 'B' }); i18n._('gone');`,
    'a b dead',
    [':2:65 gone', 'dead'],
  ],
])('%s', (name, code, keys, findings) => {
  expect(findingsOf({ [`src/${name}`]: code, 'locales/en.json': catalogOf(keys) }).sort()).toEqual(
    findings.map((finding) => finding.replace(/^:/, `${name}:`)).sort(),
  );
});

const I18NEXT = {
  'locales/en/common.json': catalogOf('save open dead'),
  'locales/en/cart.json': catalogOf('save add row.name by.selector fixed child'),
  'src/app.tsx': `import { Trans, useTranslation } from 'react-i18next';
function A() { const { t } = useTranslation(); return [t('save'), t('open'), t('gone'), t(''), t('cart:save')] }
function B() { const [tr] = useTranslation('cart'); return [tr('add'), tr(($) => $.by.selector)] }
function C() { const hook = useTranslation('cart', { keyPrefix: 'row' }); return hook.t('name') }
i18n.getFixedT(null, 'cart')('fixed'); <Trans ns="cart">
  child
</Trans>`,
};

test("i18next's default namespace is read from the code, or else guessed in the open", () => {
  const findings = ['common.dead', 'app.tsx:2:80 gone'];
  expect(findingsOf(I18NEXT)).toEqual(findings);
  expect(check(I18NEXT).stdout).toMatch(/default namespace is taken to be common/);
  const stated = check({ ...I18NEXT, 'src/i18n.js': "init({ defaultNS: 'cart' })" }).stdout;
  expect(stated).toMatch(/'open': The code uses/);
  expect(stated).not.toMatch(/is taken to be/);
});

test.each([
  ["import { t } from '@lingui/core/macro'; t`Hello`; t`Bye`; t(name)", "Lingui's macros"],
  ["import { Trans } from '@lingui/react/macro'; <Trans>Hello</Trans>", "Lingui's macros"],
  ["defineMessages({ hello: 'Hello' })", 'a Babel plugin'],
  ['<FormattedMessage defaultMessage="Hello" />', 'a Babel plugin'],
])('%s has one note, and no dead key', (code, maker) => {
  const { status, stdout } = check({ 'src/a.jsx': code, 'locales/en.json': catalogOf('x1Yz') });
  expect(status).toBe(0);
  expect(stdout.match(/No key is called.*/g)).toEqual([
    expect.stringContaining(`cannot be known, since they are made by ${maker}`),
  ]);
});

test('constants that multiply each other are a computed key', () => {
  const steps = Array.from(
    { length: 11 },
    (_, i) => `const k${i + 1} = a ? k${i} : ${Array(5).fill(`k${i}`).join(' + ')};`,
  );
  const { status, stdout } = check({
    'src/a.js': `const k0 = 'x'; ${steps.join('')} t(k11)`,
    'locales/en.json': catalogOf('a'),
  });
  expect([status, stdout]).toEqual([0, expect.stringMatching(/could be any/)]);
});

test('a file that no compiler takes is searched, and a note says so', () => {
  const files = {
    'locales/en.json': catalogOf('a b'),
    'src/A.vue': `<template lang="pug">p {{ $t('a') }}</template>`,
    'src/B.svelte': "{#if $t('b')}",
    'hide.cjs': `const Module = require('node:module'), resolve = Module._resolveFilename;
      Module._resolveFilename = (name, ...rest) => resolve.call(Module, name.replace(/^(@?vue|svelte)\\//, 'absent/'), ...rest);`,
  };
  expect(check(files)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/A\.vue was only searched.*pug\n.*B\.svelte was only/),
  });
  expect(check(files, [], ['--require', './hide.cjs'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/\.vue files were only searched.*install vue.*\n.*install svelte/),
  });
});
