// The plugins are those from npm, unchanged.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createInstance } from 'anyintl/i18next';
import { Trans } from 'anyintl/react-i18next';
import Detector from 'i18next-browser-languagedetector';
import FileBackend from 'i18next-fs-backend';
import HttpBackend from 'i18next-http-backend';
import Icu from 'i18next-icu';
import intervals from 'i18next-intervalplural-postprocessor';
import resourcesToBackend from 'i18next-resources-to-backend';
import { createElement as h } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderOf } from '../translate/helpers.js';

const FILES = {
  'en/translation.json': { hi: 'Hello', bye: 'Bye' },
  'de/translation.json': { hi: 'Hallo' },
  'de/admin.json': { title: 'Verwaltung' },
};

async function started(plugin, options) {
  const instance = createInstance().use(plugin);
  await instance.init({ fallbackLng: 'en', ...options });
  return instance;
}

test('the HTTP backend loads, tries again after a server error, and posts missing keys', async () => {
  const posted = [];
  let isDown = true;
  const server = createServer(async (request, response) => {
    const path = request.url.slice(1);
    if (request.method === 'POST') posted.push([path, JSON.parse(Buffer.concat(await request.toArray()))]);
    const fails = isDown && path.startsWith('de/');
    if (fails) isDown = false;
    response.writeHead(fails ? 503 : FILES[path] ? 200 : 404).end(JSON.stringify(FILES[path]));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  const loadPath = `http://127.0.0.1:${server.address().port}/{{lng}}/{{ns}}.json`;
  const backend = { loadPath, addPath: loadPath, reloadInterval: false };
  const instance = await started(HttpBackend, { lng: 'de-AT', backend, retryTimeout: 1, saveMissing: true });
  expect([instance.t('hi'), instance.t('bye'), instance.resolvedLanguage]).toEqual(['Hallo', 'Bye', 'de']);
  await instance.loadNamespaces('admin');
  expect([instance.t('admin:title'), instance.t('new', 'New')]).toEqual(['Verwaltung', 'New']);
  await vi.waitFor(() => expect(posted).toEqual([['en/translation.json', { new: 'New' }]]));
});

test('the file backend loads at once with initAsync off, and writes missing keys', async () => {
  const folder = folderOf(FILES);
  const loadPath = join(folder, '{{lng}}/{{ns}}.json');
  const instance = createInstance().use(FileBackend);
  const backend = { loadPath, addPath: loadPath };
  instance.init({ lng: 'de', fallbackLng: 'en', initAsync: false, saveMissing: true, backend });
  expect([instance.t('hi'), instance.t('new', 'New')]).toEqual(['Hallo', 'New']);
  const written = () => JSON.parse(readFileSync(join(folder, 'en/translation.json'), 'utf8'));
  await vi.waitFor(() => expect(written()).toHaveProperty('new', 'New'), 10_000);
});

test('resources-to-backend loads a language when it is chosen, and the last choice wins', async () => {
  const load = async (language, namespace) => {
    if (language === 'fr') await new Promise((resolve) => setTimeout(resolve, 20));
    return { default: FILES[`${language}/${namespace}.json`] ?? {} };
  };
  const instance = await started(resourcesToBackend(load), { lng: 'en' });
  await Promise.all([instance.changeLanguage('fr'), instance.changeLanguage('de')]);
  expect([instance.language, instance.t('hi')]).toEqual(['de', 'Hallo']);
});

test("the browser's detector chooses among the supported languages, and remembers a change", async () => {
  vi.stubGlobal('navigator', { languages: ['fr-CH', 'de-AT'] });
  onTestFinished(() => vi.unstubAllGlobals());
  const remembered = [];
  const detector = new Detector();
  detector.addDetector({ name: 'memory', lookup: () => undefined, cacheUserLanguage: (code) => remembered.push(code) });
  const detection = { order: ['navigator'], caches: ['memory'] };
  const instance = await started(detector, { supportedLngs: ['en', 'de'], detection });
  await instance.changeLanguage('en');
  expect(remembered).toEqual(['de', 'en']);
});

test('a post-processor can translate again', async () => {
  const translation = { cats_interval: '(1)[one cat];(2-4)[a few cats];', cats_other: '{{count}} cats' };
  const { t } = await started(intervals, { resources: { en: { translation } } });
  const texts = [1, 3, 9].map((count) => t('cats_interval', { count, postProcess: 'interval' }));
  expect(texts).toEqual(['one cat', 'a few cats', '9 cats']);
});

test('the ICU format serves t, Trans and the catalog, and a value stays text', async () => {
  const translation = { files: '<b>{name}</b> has {count, plural, one {# file} other {# files}}' };
  const i18n = await started(Icu, { resources: { en: { translation } } });
  const values = { name: '<b>x</b>', count: 1200 };
  const escaped = '<b>&lt;b&gt;x&lt;/b&gt;</b> has 1,200 files';
  expect(i18n.t('files', values)).toBe('<b><b>x</b></b> has 1,200 files');
  expect(renderToStaticMarkup(h(Trans, { i18n, i18nKey: 'files', values, components: { b: h('b') } }))).toBe(escaped);
  expect(i18n.catalog.t.html('files', values)).toBe(escaped);
});
