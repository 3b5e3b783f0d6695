// Runs in a browser, bundled with one version of React. Each scenario returns what it saw.

import { CatalogProvider, Trans, useLocale, useTranslator } from 'anyintl/react';
import { hostIntl, openSplitCatalog } from 'anyintl/translate/compiled';
import { Catalog } from 'anyintl/translate/host';
import { act, Component, createElement as h, memo, StrictMode, Suspense, useEffect, useState } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToReadableStream, renderToString } from 'react-dom/server.browser';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const TEXTS = {
  en: {
    hi: 'Hi',
    cart: { items: '{n, plural, one {# item} other {# items}}' },
    terms: '{name}: <a>the <b>new</b> terms</a><br/>',
    link: '<0>{0}</0>',
    go: 'Press <strong>Go</strong>,<br>then wait',
  },
  pl: { hi: 'Cześć' },
  de: { hi: 'Hallo' },
  fr: { hi: 'Salut' },
};

function setUp(options) {
  const errors = [];
  const gates = {};
  const lazy = (locale) => () =>
    new Promise((resolve, reject) => {
      gates[locale] = { open: () => resolve(TEXTS[locale]), fail: () => reject(new Error('offline')) };
    });
  const catalog = new Catalog({
    messages: { en: TEXTS.en, pl: lazy('pl'), de: lazy('de') },
    locale: 'en',
    onError: (error) => errors.push(error.reason),
    ...options,
  });
  const seen = [];
  const controls = {};
  const Greeting = memo(() => {
    const t = useTranslator();
    [controls.locale, controls.setLocale] = useLocale();
    seen.push(t('hi'));
    return t('hi');
  });
  const container = document.createElement('div');
  const app = (locale) => h(CatalogProvider, { catalog, locale }, h(Greeting));
  return { catalog, errors, gates, seen, controls, container, app };
}

async function mount(container, element) {
  const root = createRoot(container);
  await act(async () => root.render(element));
  return root;
}

const eager = () => new Catalog({ messages: TEXTS, locale: 'en' });

async function markupOf(element) {
  const container = document.createElement('div');
  await mount(container, h(StrictMode, null, h(CatalogProvider, { catalog: eager() }, element)));
  return container.innerHTML;
}

async function switches(locale) {
  const { catalog, gates, seen, controls, container, app } = setUp();
  await mount(container, app(locale));
  await act(async () => void controls.setLocale('pl'));
  const meanwhile = container.textContent;
  await act(async () => gates.pl.open());
  return [meanwhile, seen, controls.locale, catalog.locale];
}

async function lastWins(locale) {
  const { gates, seen, controls, container, app } = setUp();
  await mount(container, app(locale));
  await act(async () => void [controls.setLocale('pl'), controls.setLocale('de')]);
  await act(async () => gates.de.open());
  await act(async () => gates.pl.open());
  return seen;
}

async function fails(locale) {
  const { errors, gates, seen, controls, container, app } = setUp();
  await mount(container, app(locale));
  let outcome;
  await act(async () => {
    outcome = controls.setLocale('pl');
  });
  await act(async () => gates.pl.fail());
  return [await outcome, seen, errors];
}

/** As `anyintl compile --split` writes it, with a group that the test lets arrive. */
function splitCatalog(gates) {
  const localeOf = (locale, title) => async () => ({
    format: 1,
    messages: {},
    groups: {
      admin: () =>
        new Promise((resolve) => {
          gates[locale] = () => resolve({ format: 1, messages: { 'admin.title': title } });
        }),
    },
  });
  const messages = { en: localeOf('en', 'Users'), pl: localeOf('pl', 'Użytkownicy') };
  const routes = { en: ['en'], pl: ['pl'] };
  const index = { binding: hostIntl, features: [], routes, rightToLeft: [], groups: { admin: [] }, messages };
  return openSplitCatalog({ ...index, fallbackLocale: 'en' }, { locale: 'en' });
}

async function waitsForGroup(element, locale) {
  const gates = {};
  const catalog = splitCatalog(gates);
  const container = document.createElement('div');
  const app = (own) => h(CatalogProvider, { catalog, locale: own }, h(Suspense, { fallback: '…' }, element));
  const root = await mount(container, app(locale));
  const texts = [container.textContent];
  const toPolish = () => (locale ? root.render(app('pl')) : void catalog.use('pl'));
  for (const step of [() => gates.en(), toPolish, () => gates.pl()]) {
    await act(async () => step());
    texts.push(container.textContent);
  }
  return texts;
}

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = ({ message }) => ({ message });
  render() {
    return this.state.message ?? this.props.children;
  }
}

const PROVIDED = { strong: h('strong'), br: h('br') };
const FAILURE = 'Cannot load pl: Error: offline';

export const SCENARIOS = [
  ['setLocale loads, and then renders once', () => switches(), ['Hi', ['Hi', 'Cześć'], 'pl', 'pl']],
  ['with a locale of its own it leaves the catalog alone', () => switches('en'), ['Hi', ['Hi', 'Cześć'], 'pl', 'en']],
  ['the last switch wins', () => lastWins(), ['Hi', 'Hallo']],
  ['also with a locale of its own', () => lastWins('en'), ['Hi', 'Hallo']],
  ['a failed load keeps the language and is reported', () => fails(), [false, ['Hi'], [FAILURE]]],
  ['and so with a locale of its own', () => fails('en'), [false, ['Hi'], [FAILURE]]],
  [
    'a new locale prop loads first',
    async () => {
      const { gates, container, app } = setUp();
      const root = await mount(container, h(StrictMode, null, app('en')));
      const texts = [];
      for (const step of [
        () => root.render(h(StrictMode, null, app('pl'))),
        () => gates.pl.open(),
        () => root.render(h(StrictMode, null, app('en'))),
      ]) {
        await act(async () => step());
        texts.push(container.textContent);
      }
      return texts;
    },
    ['Hi', 'Cześć', 'Hi'],
  ],
  [
    'a child may set the locale as it mounts',
    async () => {
      const Switch = () => {
        const [locale, setLocale] = useLocale();
        useEffect(() => void setLocale('de'), [setLocale]);
        return locale;
      };
      return markupOf(h(CatalogProvider, { catalog: eager(), locale: 'en' }, h(Switch)));
    },
    'de',
  ],
  [
    'it follows the catalog',
    async () => {
      const { catalog, gates, seen, container, app } = setUp();
      await mount(container, app());
      await act(async () => void catalog.add('fr', { hi: 'Salut' }));
      await act(async () => void catalog.add('en', { hi: 'Hello' }));
      await act(async () => {
        catalog.locale = 'de';
      });
      await act(async () => gates.de.open());
      return [...new Set(seen)];
    },
    ['Hi', 'Hello', 'Hallo'],
  ],
  [
    'the first render waits for its locale, or for the failure',
    async () => {
      const outcomes = [];
      for (const end of ['open', 'fail']) {
        const { errors, gates, seen, container, app } = setUp();
        await mount(container, app('pl'));
        await act(async () => gates.pl[end]());
        outcomes.push(...new Set(seen), ...errors);
      }
      return outcomes;
    },
    ['Cześć', 'Hi', FAILURE],
  ],
  [
    'two requests share one catalog',
    async () => {
      const { catalog, gates, app } = setUp();
      const pages = ['pl', 'de'].map((locale) =>
        renderToReadableStream(h('p', null, app(locale))).then((stream) =>
          new Response(stream).text().then((page) => page.replace('<!-- -->', '')),
        ),
      );
      await new Promise((resolve) => setTimeout(resolve, 50));
      gates.de.open();
      gates.pl.open();
      return [...(await Promise.all(pages)), catalog.locale];
    },
    ['<p>Cześć</p>', '<p>Hallo</p>', 'en'],
  ],
  [
    'it hydrates, though the browser has yet to load the locale',
    async () => {
      const server = setUp({ messages: TEXTS });
      const { gates, seen, container, app } = setUp();
      container.innerHTML = renderToString(server.app('pl'));
      const onRecoverableError = (error) => seen.push(error.message);
      await act(async () => void hydrateRoot(container, h(StrictMode, null, app('pl')), { onRecoverableError }));
      await act(async () => gates.pl.open());
      return [container.innerHTML, ...new Set(seen)];
    },
    ['Cześć', 'Cześć'],
  ],
  ['a scope', () => markupOf(h(() => useTranslator('cart')('items', { n: 2 }))), '2 items'],
  [
    'Trans adds no element, and a value stays text',
    () =>
      markupOf(
        h(Trans, {
          id: 'terms',
          values: { name: '<b>Kim</b>' },
          tags: { a: (children) => h('a', null, children), b: h('em', { id: 'x' }), br: h('br') },
        }),
      ),
    '&lt;b&gt;Kim&lt;/b&gt;: <a>the <em id="x">new</em> terms</a><br>',
  ],
  [
    'numbered tags, and an element as a value',
    () => markupOf(h(Trans, { id: 'link', values: [h('i')], tags: [h('u')] })),
    '<u><i></i></u>',
  ],
  ['a default', () => markupOf(h(Trans, { id: 'new', defaultMessage: 'Hi {a}', values: { a: 1 } })), 'Hi 1'],
  [
    'a catalog that each render makes anew is one error',
    async () => {
      const App = () => {
        const [catalog] = useState(() => new Catalog({ locale: 'pl', messages: { pl: async () => TEXTS.pl } }));
        return h(CatalogProvider, { catalog }, 'shown');
      };
      // React reports what a boundary catches, and under `act` it would retry in another order.
      globalThis.IS_REACT_ACT_ENVIRONMENT = false;
      console.error = () => {};
      addEventListener('error', (event) => event.preventDefault());
      const container = document.createElement('div');
      createRoot(container).render(h(Boundary, null, h(App)));
      while (!container.textContent) await new Promise((resolve) => setTimeout(resolve, 20));
      return container.textContent;
    },
    'Each render makes a new catalog: make it once, outside any component',
  ],
  [
    'many streams with a catalog each are not taken for that',
    async () => {
      const pageOf = async (delay) => {
        await new Promise((resolve) => setTimeout(resolve, delay % 40));
        const { app } = setUp({ messages: { pl: async () => TEXTS.pl } });
        return new Response(await renderToReadableStream(app('pl'))).text();
      };
      return [...new Set(await Promise.all(Array.from({ length: 200 }, (_, i) => pageOf(i))))].map((page) =>
        page.slice(0, 5),
      );
    },
    ['Cześć'],
  ],
  [
    '1,200 streams all end while their locale fails to load',
    async () => {
      const { errors, app } = setUp({ messages: { en: TEXTS.en, pl: () => Promise.reject(new Error('offline')) } });
      const pageOf = async (i) => new Response(await renderToReadableStream(app(`pl, en;q=0.${i + 1}`))).text();
      const pages = await Promise.all(Array.from({ length: 1200 }, (_, i) => pageOf(i)));
      return [[...new Set(pages)].map((page) => page.slice(0, 2)), [...new Set(errors)], errors.length < 10];
    },
    [['Hi'], [FAILURE], true],
  ],
  [
    'a choice outlasts the cache of translators',
    async () => {
      const { catalog, controls, container, app } = setUp({ messages: TEXTS });
      const root = await mount(container, app('en'));
      await act(() => controls.setLocale('de'));
      for (let i = 0; i < 1500; i++) catalog.translator(`en;q=0.${i}`);
      await act(async () => root.render(app('en')));
      return container.textContent;
    },
    'Hallo',
  ],
  [
    'a slow switch is void once the locale has changed, even if it changes back',
    async () => {
      const { catalog, gates, controls, container, app } = setUp();
      catalog.add('fr', TEXTS.fr);
      const root = await mount(container, app('en'));
      await act(async () => void controls.setLocale('de'));
      for (const locale of ['fr', 'en']) await act(async () => root.render(app(locale)));
      await act(async () => gates.de.open());
      return container.textContent;
    },
    'Hi',
  ],
  [
    't.rich needs no keys, at any depth and in a scope',
    () => {
      const tags = { a: (children) => h('a', null, children), b: (children) => h('b', null, children) };
      return markupOf(
        h(() =>
          h(
            'p',
            null,
            useTranslator()
              .scope('')
              .rich('terms', { name: h('i'), ...tags }),
          ),
        ),
      );
    },
    '<p><i></i>: <a>the <b>new</b> terms</a>&lt;br/&gt;</p>',
  ],
  [
    "the provider's tags serve, unless a call has its own",
    () => {
      const Rich = () => useTranslator().rich('go', { strong: (children) => h('u', null, children) });
      const children = [h(Trans, { id: 'go' }), h(Trans, { id: 'go', tags: { br: h('hr') } }), h(Rich)];
      return markupOf(h(CatalogProvider, { catalog: eager(), tags: PROVIDED }, ...children));
    },
    'Press <strong>Go</strong>,<br>then waitPress <strong>Go</strong>,<hr>then waitPress <u>Go</u>,<br>then wait',
  ],
  [
    'a scope waits for its group, and a switch brings it along',
    () => waitsForGroup(h(() => useTranslator('admin')('title'))),
    ['…', 'Users', 'Users', 'Użytkownicy'],
  ],
  ['so does Trans', () => waitsForGroup(h(Trans, { id: 'admin.title' }), 'en'), ['…', 'Users', 'Users', 'Użytkownicy']],
];
