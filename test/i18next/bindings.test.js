// The hooks of the stand-in, and its catalog under this package's own bindings.
import { text } from 'node:stream/consumers';
import { createInstance } from 'anyintl/i18next';
import { CatalogProvider, Trans, useTranslator } from 'anyintl/react';
import {
  I18nextProvider,
  initReactI18next,
  setI18n,
  Translation,
  useTranslation,
  withTranslation,
} from 'anyintl/react-i18next';
import * as vueBinding from 'anyintl/vue';
import { createElement as h, Suspense } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { prerenderToNodeStream } from 'react-dom/static';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as vue from 'vue';
import { renderToString } from 'vue/server-renderer';

const TEXTS = {
  en: {
    translation: {
      hi: 'Hello {{name}}',
      terms: 'Read <a>{{- name}}</a>',
      cart: { items_one: 'One', items_other: '{{count}} items' },
    },
    admin: { title: 'Admin', users: { title: 'Users' } },
  },
  pt_BR: { translation: { hi: 'Olá {{name}}' }, admin: { title: 'Gestão' } },
  ar: { translation: { hi: 'أهلا {{name}}' } },
};

async function started({ isLazy = false, ...options } = {}) {
  const instance = createInstance();
  const read = async (language, namespace) => structuredClone(TEXTS[language]?.[namespace] ?? {});
  if (isLazy) instance.use({ type: 'backend', init() {}, read });
  const source = isLazy ? { supportedLngs: Object.keys(TEXTS) } : { resources: structuredClone(TEXTS) };
  await instance.init({ lng: 'en', fallbackLng: 'en', ...source, ...options });
  return instance;
}

async function html(element) {
  const { prelude } = await prerenderToNodeStream(h('p', null, h(Suspense, { fallback: 'waiting' }, element)));
  return (await text(prelude)).replace(/<!--.*?-->|<\/?p>/g, '');
}

describe('anyintl/react-i18next', () => {
  const Title = (props) => useTranslation(['admin', 'translation'], props).t('title');

  test.each([
    [{}, 'Admin'],
    [{ keyPrefix: 'users' }, 'Users'],
    [{ lng: 'pt_BR' }, 'Gestão'],
    [{ useSuspense: false }, 'title'],
  ])('useTranslation with %j loads its namespaces', async (props, expected) => {
    const i18n = await started({ isLazy: true });
    expect(await html(h(I18nextProvider, { i18n }, h(Title, props)))).toBe(expected);
  });

  test('initReactI18next needs no provider', async () => {
    initReactI18next.init(await started());
    onTestFinished(() => setI18n(undefined));
    const Wrapped = withTranslation('admin')(({ t, tReady }) => `${t('title')} ${tReady}`);
    const called = h(Translation, { ns: 'admin' }, (t, { lng }) => `${t(($) => $.users.title)} ${lng}`);
    expect([h(Wrapped), called].map((element) => renderToStaticMarkup(element))).toEqual(['Admin true', 'Users en']);
  });
});

describe('i18next.catalog', () => {
  test.each([
    [(t) => t('hi', { name: '<Kim>' }), 'Hello <Kim>'],
    [(t) => t.html('terms', { name: '<i>' }), 'Read <a>&lt;i&gt;</a>'],
    [
      (t) => t.rich('terms', { name: '<a>x</a>', a: (children) => ({ children }) }),
      ['Read ', { children: ['<a>x</a>'] }],
    ],
    [(t) => t.rich('hi', { name: { node: 1 } }), ['Hello ', { node: 1 }]],
    [(t) => t.scope('cart')('items', { count: 3 }), '3 items'],
    [(t) => [t('admin:title'), t('admin.users.title'), t.scope('admin')('title')], ['Admin', 'Users', 'Admin']],
    [(t) => t.scope('cart')('admin:title'), 'Admin'],
    [(t) => t(['hi', 'admin:title'], { name: 'Kim' }), ['Hello Kim', 'Admin']],
    [(t) => t({ id: 'none', defaultMessage: 'Hi {{name}}' }, { name: 'Kim' }), 'Hi Kim'],
    [(t) => ['hi', 'cart.items', 'cart', 'none'].map(t.has), [true, true, false, false]],
  ])('%s', async (call, expected) => {
    expect(call((await started({ ns: ['translation', 'admin'] })).catalog.t)).toEqual(expected);
  });

  test('reports a missing key', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    expect((await started()).catalog.t('none')).toBe('none');
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("'none'"));
  });

  test('needs init', () => {
    expect(() => createInstance().catalog).toThrow('init()');
  });

  test.each([false, true])('keeps in step with the instance both ways, with isLazy: %s', async (isLazy) => {
    const instance = await started({ isLazy });
    const { catalog } = instance;
    const { t } = catalog;
    const revisions = new Set([t.revision]);
    catalog.subscribe(() => revisions.add(t.revision));
    await instance.changeLanguage('ar');
    expect([catalog.locale, t.dir, t('hi', { name: 'K' }), revisions.has(t.revision)]).toEqual([
      'ar',
      'rtl',
      'أهلا K',
      true,
    ]);
    expect(catalog.isLoaded('pt-BR')).toBe(!isLazy);
    await catalog.use('fr, pt-BR;q=0.5');
    expect([instance.language, catalog.locale, t('hi', { name: 'K' })]).toEqual(['pt_BR', 'pt-BR', 'Olá K']);
    const before = t.revision;
    instance.addResource('ar', 'translation', 'other', 'x');
    expect(t.revision).toBe(before);
    instance.addResource('pt_BR', 'translation', 'hi', 'Oi');
    expect([t('hi'), t.revision === before, revisions.has(t.revision)]).toEqual(['Oi', false, true]);
    catalog.add('pt-BR', { cart: { empty: 'Vazio' } });
    expect(instance.t('cart.empty')).toBe('Vazio');
    expect(catalog.locales.sort()).toEqual(['ar', 'en', 'pt-BR']);
  });

  test('of a switch on each side, the later one wins', async () => {
    const instance = await started({ isLazy: true });
    await Promise.all([instance.catalog.use('ar'), instance.changeLanguage('en')]);
    expect(instance.language).toBe('en');
  });

  test('loads a locale that is added as a function', async () => {
    const instance = await started();
    await instance.catalog.add('fr', async () => ({ hi: 'Salut' })).use('fr');
    expect(instance.t('hi')).toBe('Salut');
  });

  test('under anyintl/react it waits for a namespace', async () => {
    const { catalog } = await started({ isLazy: true });
    const Title = () => useTranslator('admin')('title');
    const terms = h(Trans, { id: 'terms', values: { name: 'it' }, tags: { a: h('b') } });
    expect(await html(h(CatalogProvider, { catalog, locale: 'pt-BR' }, h(Title), terms))).toBe('GestãoRead <b>it</b>');
  });

  test('and under anyintl/vue', async () => {
    const { catalog } = await started({ isLazy: true, lng: 'pt_BR' });
    const setup = () => {
      const t = vueBinding.useTranslator('admin');
      return () => vue.h('p', t('title'));
    };
    expect(await renderToString(vue.createSSRApp({ setup }).use(vueBinding.catalogPlugin(catalog)))).toBe(
      '<p>Gestão</p>',
    );
  });
});
