// What the comparison with i18next does not reach: refusals, changes behind its back, clones and events.

import { createRequire } from 'node:module';
import * as ours from 'anyintl/i18next';
import * as ourBindings from 'anyintl/react-i18next';
import * as original from 'i18next';
import * as originalBindings from 'react-i18next';
import { expect, onTestFinished, test, vi } from 'vitest';
import { STAND_IN_SIZE, standInKilobytes } from '../../bench/i18next.js';

const LANGUAGES = Object.keys(
  createRequire(import.meta.url)('cldr-core/supplemental/plurals.json').supplemental['plurals-type-cardinal'],
);

function started(options, translation = { hi: 'Hello {{name}}', g: { a: 'A' } }) {
  const instance = ours.createInstance();
  instance.init({ lng: 'en', resources: { en: { translation } }, ...options });
  return instance;
}

test('the exports and the methods are those of the originals', () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(original).sort());
  expect(Object.keys(ourBindings).sort()).toEqual(Object.keys(originalBindings).sort());
  const model = original.createInstance();
  model.init({ resources: {} });
  const methods = Object.keys(model).filter((name) => typeof model[name] === 'function' && name !== 'constructor');
  expect(methods.filter((name) => typeof started()[name] !== 'function')).toEqual([]);
});

test(`the two are within ${STAND_IN_SIZE.budget} KB`, async () => {
  expect(await standInKilobytes()).toBeLessThanOrEqual(STAND_IN_SIZE.budget);
});

test.each([
  [{ compatibilityJSON: 'v3' }, 'the option compatibilityJSON'],
  [{ compatibilityAPI: 'v1' }, 'the option compatibilityAPI'],
  [{ whitelist: ['en'] }, 'the option whitelist'],
])('init refuses %j by name', (options, reason) => {
  expect(() => started(options)).toThrow(reason);
});

test('a plugin of an unknown type is named, and one with no type is refused', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => error.mockRestore());
  ours.createInstance().use({ type: 'cache' });
  expect(error).toHaveBeenCalledWith(expect.stringContaining("'cache'"));
  expect(() => ours.createInstance().use(undefined)).toThrow('needs a plugin');
});

test('options of versions 23 to 25 keep their meaning', () => {
  const format = (value, name, language) => `${value} ${name} ${language}`;
  const instance = started({ interpolation: { format }, compatibilityJSON: 'v4' }, { a: '{{x, odd}}' });
  expect(instance.t('a', { x: 1 })).toBe('1 odd en');
  const early = ours.createInstance();
  early.init({ initImmediate: false });
  expect(early.isInitialized).toBe(true);
});

test.each([
  ['a text', (i18n) => Object.assign(i18n.getResourceBundle('en').g, { a: 'new' }), 'new'],
  ['a group', (i18n) => Object.assign(i18n.getResourceBundle('en'), { g: { a: 'new' } }), 'new'],
  ['all the data', (i18n) => Object.assign(i18n.store, { data: { en: { translation: { 'g.a': 'new' } } } }), 'new'],
  ['defaultNS', (i18n) => i18n.setDefaultNamespace('other'), 'g.a'],
  [
    'returnDetails',
    (i18n) => Object.assign(i18n.options, { returnDetails: true }),
    expect.objectContaining({ res: 'A' }),
  ],
])('t sees a direct change to %s', (_, change, expected) => {
  const instance = started();
  expect(instance.t('g.a')).toBe('A');
  change(instance);
  expect(instance.t('g.a')).toEqual(expected);
});

test('t sees a fallback that is added in place', () => {
  const instance = started({ lng: 'de', fallbackLng: ['fr'] });
  expect(instance.t('g.a')).toBe('g.a');
  instance.options.fallbackLng.push('en');
  expect(instance.t('g.a')).toBe('A');
});

test('no key or language reaches what all objects inherit', () => {
  const instance = started();
  instance.addResource('en', 'translation', '__proto__.polluted', 'x');
  instance.addResource('en', 'translation', 'constructor.prototype.polluted', 'x');
  instance.addResourceBundle('__proto__', 'polluted', {});
  instance.addResourceBundle('en', 'translation', JSON.parse('{"__proto__":{"polluted":1}}'), true, true);
  expect({}.polluted).toBeUndefined();
  expect([instance.t('toString'), instance.t('name', { lng: '__proto__', ns: 'toString' })]).toEqual([
    'toString',
    'name',
  ]);
});

test.each(['$t(b, {"name": "{{who}}"})', "$t(b, {'name': '{{who}}'})"])('a value adds no options to %s', (a) => {
  const instance = started({ interpolation: { escapeValue: false } }, { a, b: 'Hi {{name}}', b_admin: 'Secret' });
  for (const who of ['x", "context": "admin', "x', 'context': 'admin", "O'Neil :)"])
    expect(instance.t('a', { who })).toBe(`Hi ${who}`);
});

test('a value that holds itself twice stops at maxReplaces', () => {
  const instance = started({ interpolation: { skipOnVariables: false, maxReplaces: 3 } });
  expect(instance.t('hi', { name: '{{name}}{{name}}' })).toBe(`Hello ${'{{name}}'.repeat(4)}`);
});

test('a clone has its own language, and its own texts only if it asks', () => {
  const instance = started({ fallbackLng: 'en' });
  const [sharing, forked] = [false, true].map((forkResourceStore) =>
    instance.cloneInstance({ lng: 'de', forkResourceStore }),
  );
  instance.addResource('de', 'translation', 'g.a', 'Ä');
  expect([instance, sharing, forked].map(({ t }) => t('g.a'))).toEqual(['A', 'Ä', 'A']);
});

test('events come in the order of the original', async () => {
  const record = async (library) => {
    const events = [];
    const read = (language, _, done) =>
      done(language === 'de-AT' ? 'absent' : null, language !== 'de-AT' && { a: 'A' });
    const instance = library.createInstance().use({ type: 'backend', init() {}, read });
    instance.on('*', (name, ...args) => events.push(name === 'initialized' ? name : [name, ...args]));
    await instance.init({ lng: 'en', fallbackLng: 'en', saveMissing: true });
    await instance.changeLanguage('de-AT');
    await instance.reloadResources('en');
    instance.t('none');
    return events;
  };
  expect(await record(ours)).toEqual(await record(original));
});

test("the table of plural suffixes agrees with Intl's rules in every language", () => {
  const { pluralResolver } = started().services;
  const counts = [0, 1e3, 2e3, 1e4, 1e5, 1e6, 11e5].flatMap((base) =>
    [0, 1, 2, 3, 8, 11, 21, 80, 100, 101, 800].map((n) => base + n),
  );
  const wrong = Intl.PluralRules.supportedLocalesOf(LANGUAGES).flatMap((language) =>
    [false, true].flatMap((ordinal) => {
      const rules = new Intl.PluralRules(language, { type: ordinal ? 'ordinal' : 'cardinal' });
      const isRight = (count) => pluralResolver.getSuffix(language, count, { ordinal }).endsWith(rules.select(count));
      return counts.filter((count) => !isRight(count)).map((count) => [language, ordinal, count]);
    }),
  );
  expect(wrong).toEqual([]);
});

test.each([
  ['ar-EG', 'rtl'],
  ['iw', 'rtl'],
  ['ku_Arab', 'rtl'],
  ['fa-Latn-AF', 'ltr'],
  ['nonsense', 'ltr'],
])('%s is written %s', (language, direction) => {
  expect(ours.dir(language)).toBe(direction);
});
