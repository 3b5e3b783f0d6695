// Runs in a browser, with the build of Vue that compiles templates. Each scenario returns what it saw.
import { hostIntl, openSplitCatalog } from 'anyintl/translate/compiled';
import { Catalog } from 'anyintl/translate/host';
import { catalogPlugin, Trans, useLocale, useTranslator } from 'anyintl/vue';
import { computed, createApp, createSSRApp, h, isReadonly } from 'vue';
import { renderToString } from 'vue/server-renderer';

const TEXTS = {
  en: {
    hi: 'Hi',
    cart: { items: '{n, plural, one {# item} other {# items}}' },
    terms: '{name}: <a>the <b>new</b> terms</a>',
  },
  pl: { hi: 'Cześć', cart: { items: '{n} szt.' } },
  de: { hi: 'Hallo' },
};

const settled = () => new Promise((resolve) => setTimeout(resolve, 10));
const withoutComments = (html) => html.replace(/<!--.*?-->/g, '');

function setUp(options) {
  const errors = [];
  const gates = {};
  const lazy = (locale) => () =>
    new Promise((resolve, reject) => {
      gates[locale] = { open: () => resolve(TEXTS[locale]), fail: () => reject(new Error('offline')) };
    });
  const messages = { en: TEXTS.en, pl: lazy('pl'), de: lazy('de') };
  const catalog = new Catalog({ messages, locale: 'en', onError: (error) => errors.push(error.reason), ...options });
  const controls = {};
  const Page = {
    setup() {
      Object.assign(controls, useLocale());
      const items = useTranslator().scope('cart');
      return { t: useTranslator('cart'), cached: computed(() => items('items', { n: 1 })) };
    },
    render() {
      return h('p', `${this.$t('hi')}, ${this.t('items', { n: 2 })}, ${this.cached}`);
    },
  };
  return { catalog, errors, gates, controls, Page };
}

function mount(component, catalog, options, container = document.createElement('div')) {
  const app = (container.innerHTML ? createSSRApp : createApp)(component).use(catalogPlugin(catalog, options));
  app.component('Trans', Trans).mount(container);
  return { app, container };
}

/** The page's text after each step. */
async function textsAfter(container, ...steps) {
  const texts = [];
  for (const step of steps) {
    step();
    await settled();
    texts.push(container.textContent);
  }
  return texts;
}

async function switches(locale) {
  const { catalog, gates, controls, Page } = setUp();
  const { container } = mount(Page, catalog, { locale });
  const steps = [
    () => [controls.setLocale('de'), controls.setLocale('pl')],
    () => gates.pl.open(),
    () => gates.de.open(),
  ];
  return [
    ...(await textsAfter(container, ...steps)),
    controls.locale.value,
    isReadonly(controls.locale),
    catalog.locale,
  ];
}

function splitCatalog(errors) {
  const localeOf = (title) => async () => ({
    format: 1,
    messages: {},
    groups: { admin: async () => ({ format: 1, messages: { 'admin.title': title } }) },
  });
  const messages = { en: localeOf('Users'), pl: localeOf('Użytkownicy') };
  const index = { binding: hostIntl, features: [], routes: { en: ['en'], pl: ['pl'] }, rightToLeft: [], messages };
  return openSplitCatalog(
    { ...index, groups: { admin: [] }, fallbackLocale: 'en' },
    { locale: 'en', onError: (error) => errors.push(error.code) },
  );
}

const markupOf = (template) => withoutComments(mount({ template }, setUp().catalog).container.innerHTML);
const ENGLISH = 'Hi, 2 items, 1 item';
const POLISH = 'Cześć, 2 szt., 1 szt.';
const Admin = {
  setup: () => ({ t: useTranslator('admin') }),
  render() {
    return h('p', [this.t('title'), h(Trans, { id: 'admin.title' })]);
  },
};

export const SCENARIOS = [
  ['setLocale loads first, and the last one wins', () => switches(), [ENGLISH, POLISH, POLISH, 'pl', true, 'pl']],
  [
    'with a locale of its own it leaves the catalog alone',
    () => switches('en'),
    [ENGLISH, POLISH, POLISH, 'pl', true, 'en'],
  ],
  [
    'a failed load keeps the language and is reported',
    async () => {
      const { catalog, errors, gates, controls, Page } = setUp();
      const { container } = mount(Page, catalog);
      const outcome = controls.setLocale('pl');
      await settled();
      gates.pl.fail();
      return [await outcome, container.textContent, errors];
    },
    [false, ENGLISH, ['Cannot load pl: Error: offline']],
  ],
  [
    'it follows the catalog',
    () => {
      const { catalog, gates, Page } = setUp();
      const steps = [
        () => catalog.add('en', { hi: 'Hello' }),
        () => Object.assign(catalog, { locale: 'pl' }),
        () => gates.pl.open(),
      ];
      return textsAfter(mount(Page, catalog).container, ...steps);
    },
    ['Hello, 2 items, 1 item', 'Hello, 2 items, 1 item', POLISH],
  ],
  [
    'requests share one catalog, wait for their locale, and leave no subscriber',
    async () => {
      const { catalog, gates, Page } = setUp();
      catalog.subscribe = () => {
        throw new Error('It would never end');
      };
      const pages = ['pl', 'de'].map((locale) =>
        renderToString(createSSRApp(Page).use(catalogPlugin(catalog, { locale }))),
      );
      await settled();
      gates.de.open();
      gates.pl.open();
      return [...(await Promise.all(pages)), catalog.locale];
    },
    [`<p>${POLISH}</p>`, '<p>Hallo, 2 items, 1 item</p>', 'en'],
  ],
  [
    'a server waits for a group, and the page hydrates with no mismatch',
    async () => {
      const errors = [];
      const container = document.createElement('div');
      container.innerHTML = await renderToString(
        createSSRApp(Admin).use(catalogPlugin(splitCatalog(errors), { locale: 'pl' })),
      );
      const catalog = splitCatalog(errors);
      await catalog.load('pl', ['admin']);
      mount(Admin, catalog, { locale: 'pl' }, container);
      return [container.textContent, errors];
    },
    ['UżytkownicyUżytkownicy', []],
  ],
  [
    'a group is blank until it arrives, and a switch brings it along',
    async () => {
      const errors = [];
      const catalog = splitCatalog(errors);
      const { container } = mount(Admin, catalog);
      return [
        container.textContent,
        ...(await textsAfter(
          container,
          () => {},
          () => catalog.use('pl'),
        )),
        errors,
      ];
    },
    ['', 'UsersUsers', 'UżytkownicyUżytkownicy', []],
  ],
  [
    'an async setup can await its translator',
    async () => {
      let title;
      const Inner = {
        async setup() {
          title = (await useTranslator('admin'))('title');
          return () => title;
        },
      };
      console.info = () => {};
      mount({ components: { Inner }, template: '<Suspense><Inner /></Suspense>' }, splitCatalog([]));
      await settled();
      return title;
    },
    'Users',
  ],
  [
    'slots are tags, and a value stays text',
    () =>
      markupOf(`<Trans id="terms" :values="{ name: '<b>Kim</b>' }">
        <template #a="{ children }"><a><component :is="children" /></a></template>
        <template #b="{ children }"><em>{{ children }}</em></template>
      </Trans>`),
    '&lt;b&gt;Kim&lt;/b&gt;: <a>the <em>new</em> terms</a>',
  ],
  [
    'a render function takes the children as they are, and a node as a value',
    () => {
      const slots = { a: ({ children }) => h('a', children), b: ({ children }) => h('b', children) };
      const render = () => h(Trans, { id: 'terms', values: { name: h('i') } }, slots);
      return withoutComments(mount({ render }, setUp().catalog).container.innerHTML);
    },
    '<i></i>: <a>the <b>new</b> terms</a>',
  ],
  ['a default', () => markupOf('<Trans id="new" default-message="Hi {a}" :values="{ a: 1 }" />'), 'Hi 1'],
];
