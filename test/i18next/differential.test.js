// Seeded random set-ups and calls, on the originals and on the stand-ins. FUZZ_RUNS and FUZZ_SEED give more.
import ours from 'anyintl/i18next';
import * as ourBindings from 'anyintl/react-i18next';
import fc from 'fast-check';
import original from 'i18next';
import { createElement as h } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import * as originalBindings from 'react-i18next';
import { expect, test } from 'vitest';

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 250) };

const oneOf = fc.constantFrom;
const joined = (piece, maxLength) => fc.array(piece, { maxLength }).map((pieces) => pieces.join(''));
/** An object that has few of these properties. */
const some = (choices, maxLength) =>
  fc
    .subarray(Object.keys(choices), { maxLength })
    .chain((names) => fc.record(Object.fromEntries(names.map((name) => [name, choices[name]]))))
    .map((record) => ({ ...record }));

const LANGUAGES = ['en', 'en-GB', 'pl', 'ar', 'zh-Hant', 'pt_BR', 'dev'];
const language = oneOf(...LANGUAGES, 'en-gb', 'zh-Hant-TW', 'pl-PL', 'fr', 'cimode');

const piece = oneOf(
  ...[
    'text ',
    '<b>&',
    '{{name}}',
    '{{ name }}',
    '{{- name}}',
    '{{count}}',
    '{{user.name}}',
    '{{absent}}',
    '[name]',
    '{{',
  ],
  ...[
    '{{count, number}}',
    '{{count, number(minimumFractionDigits: 2)}}',
    '{{count, currency(EUR)}}',
    '{{name, shout}}',
  ],
  ...['{{when, datetime(month: long; timeZone: UTC)}}', '{{count, relativetime(week)}}', '{{items, list}}', '{{lng}}'],
  '{{name, unknown, shout}}',
);
// References lead only to keys that have none, since i18next overflows the stack on a long circle.
const reference = oneOf(
  ...[
    '$t(leaf)',
    '$t(other:leaf)',
    '$t(leaf, shout)',
    '$t(nowhere)',
    '$t(leaf, {"count": 2})',
    "$t(leaf, {'name': 'Al'})",
  ],
  '$t(leaf, {"context": "f", "count": 1}, shout)',
);
const leaf = joined(piece, 3);
const text = joined(fc.oneof(piece, piece, reference), 3);
const resource = fc.oneof({ arbitrary: text, weight: 8 }, oneOf(null, 7, true), fc.array(text, { maxLength: 2 }));

const SUFFIXES = [
  '',
  '',
  '_one',
  '_few',
  '_other',
  '_zero',
  '_f',
  '_f_one',
  '_f_other',
  '_ordinal_one',
  '_ordinal_two',
];
const formsOf = (stem, value) =>
  fc.dictionary(oneOf(...SUFFIXES.map((suffix) => stem + suffix)), value, { maxKeys: 5 });
const bundle = fc
  .tuple(formsOf('a', resource), formsOf('leaf', leaf), formsOf('g.flat', text), formsOf('b', resource), text)
  .map(([a, leaves, flat, group, sentence]) => ({ ...a, ...leaves, ...flat, g: group, 'Well, so: yes. No': sentence }));
const resources = fc.dictionary(oneOf(...LANGUAGES), fc.record({ translation: bundle, other: bundle }), {
  minKeys: 2,
  maxKeys: 4,
});

const interpolation = some(
  {
    escapeValue: fc.boolean(),
    skipOnVariables: fc.boolean(),
    prefix: oneOf('['),
    suffix: oneOf(']'),
    escape: oneOf((value) => `(${value})`),
  },
  2,
).filter(({ prefix, suffix }) => !prefix === !suffix);

const shared = {
  fallbackLng: oneOf(false, 'en', ['pl', 'en'], { pl: ['ar'], default: ['en'] }, (code) =>
    code === 'ar' ? 'pl' : 'en',
  ),
  returnObjects: fc.boolean(),
  joinArrays: oneOf('+', ''),
  returnDetails: fc.boolean(),
  postProcess: oneOf('wrap', ['wrap', 'wrap']),
  keySeparator: oneOf('.', false),
  nsSeparator: oneOf(':', false),
  ignoreJSONStructure: fc.boolean(),
  missingInterpolationHandler: oneOf((_, match) => `?${match[1]}?`),
  interpolation,
};

const setUp = some(
  {
    ...shared,
    returnDetails: oneOf(false),
    defaultNS: oneOf('other', ['other', 'translation']),
    fallbackNS: oneOf('other', ['translation']),
    load: oneOf('currentOnly', 'languageOnly'),
    supportedLngs: oneOf(['en', 'pl'], ['en-GB', 'zh-Hant', 'ar']),
    nonExplicitSupportedLngs: fc.boolean(),
    lowerCaseLng: fc.boolean(),
    returnNull: fc.boolean(),
    returnEmptyString: fc.boolean(),
    appendNamespaceToMissingKey: fc.boolean(),
    appendNamespaceToCIMode: fc.boolean(),
    parseMissingKeyHandler: oneOf((key, shown) => `!${key}!${shown}`),
    returnedObjectHandler: oneOf((key) => `group ${key}`),
    saveMissing: oneOf(true),
    saveMissingTo: oneOf('all', 'current'),
    updateMissing: fc.boolean(),
  },
  5,
);

const values = {
  count: oneOf(0, 1, 2, 5, 22, 1.5, 1001, 1e6, '2'),
  name: oneOf('Kim', '<i>/&', '', 0, null, undefined, '{{count}}', '$t(leaf)'),
  user: oneOf({ name: 'Lee' }, {}),
  when: oneOf(new Date(0)),
  items: oneOf(['x', 'y']),
};
const callOptions = some(
  {
    ...shared,
    lng: language,
    lngs: oneOf(['pl', 'en']),
    ns: oneOf('other', ['other', 'translation']),
    context: oneOf('f', 'm', ''),
    ordinal: fc.boolean(),
    defaultValue: oneOf('Default {{name}}', '', { b: 'in {{name}}' }),
    defaultValue_other: oneOf('{{count}} defaults'),
    replace: oneOf({ name: 'Replaced' }),
    skipInterpolation: fc.boolean(),
    formatParams: oneOf({ count: { locale: 'de', maximumSignificantDigits: 2 } }),
    notation: oneOf('compact'),
  },
  2,
);

const key = oneOf(
  'a',
  'a',
  'g.b',
  'g.flat',
  'g',
  'other:a',
  'other:g.b',
  'a.0',
  'none',
  'Well, so: yes. No',
  '',
  'toString',
);
const call = fc.record({
  keys: fc.oneof(
    { arbitrary: key, weight: 6 },
    fc.array(key, { minLength: 1, maxLength: 2 }),
    oneOf(($) => $.g.b),
  ),
  options: fc.tuple(some(values, 4), callOptions).map(([given, options]) => ({ ...given, ...options })),
  way: oneOf('t', 't', 'exists', 'fixed', 'prefixed', 'default'),
});

const copy = (data) => JSON.parse(JSON.stringify(data));

function start(library, data, lng, options) {
  const missing = [];
  const instance = library.createInstance();
  instance.use({ type: 'postProcessor', name: 'wrap', process: (value, keys) => `<${keys}|${value}>` });
  const missingKeyHandler = (...args) => missing.push(args.slice(0, 5).map((arg) => arg || undefined));
  instance.init({ ...options, lng, resources: copy(data), missingKeyHandler });
  instance.services.formatter.add('shout', (value, lng) => `${String(value).toUpperCase()}@${lng}`);
  return { instance, missing };
}

function answer(instance, { keys, options, way }) {
  // With `returnDetails`, i18next writes `[object Object]` for each reference.
  const own = {
    ...options,
    ...(options.returnDetails && { nest: false }),
    ...(options.replace && { replace: { ...options.replace } }),
  };
  if (way === 'default') return instance.t(keys, 'Second {{name}}', own);
  if (way === 'fixed') return instance.getFixedT('pl', 'other')(keys, own);
  if (way === 'prefixed') return instance.getFixedT(null, null, 'g')(keys, own);
  // Only in a list does the original's `exists` take a selector.
  return way === 'exists' ? instance.exists([keys].flat(), own) : instance.t(keys, own);
}

/** The parts of `returnDetails` that say what was found. */
const comparable = (result) => (result?.usedParams ? [comparable(result.res), result.usedLng, result.usedNS] : result);

/** With no separator, i18next joins the steps of a selector with the word `false`. */
const joinsBadly = ({ keySeparator }, keys) => keySeparator === false && typeof keys === 'function';
/** A value that is read as a message, and refers to that message, never ends if there is a context. */
const mayLoop = (options, call) =>
  call.name === '$t(leaf)' && [options, call].some((own) => own.interpolation?.skipOnVariables === false);

test('t, exists and getFixedT answer as those of i18next', () => {
  const calls = fc.array(call, { minLength: 20, maxLength: 20 });
  const property = fc.property(resources, language, setUp, calls, (data, lng, options, list) => {
    const [expected, actual] = [original, ours].map((library) => start(library, data, lng, options));
    for (const name of ['language', 'languages', 'resolvedLanguage'])
      expect(actual.instance[name], name).toEqual(expected.instance[name]);
    for (const one of list) {
      if (joinsBadly({ ...options, ...one.options }, one.keys) || mayLoop(options, one.options)) continue;
      const place = fc.stringify([lng, options, one]);
      expect(comparable(answer(actual.instance, one)), place).toEqual(comparable(answer(expected.instance, one)));
      expect(actual.missing.splice(0), place).toEqual(expected.missing.splice(0));
    }
  });
  fc.assert(property, { ...RUNS, endOnFailure: true });
});

test('the resource store changes as that of i18next', () => {
  const place = [oneOf('en', 'pl'), oneOf('translation', 'other')];
  const texts = oneOf({ a: 'A', g: { b: 'B' } }, { g: { c: 'C' }, l: ['x'] }, { a: 'new', 'g.b': 'flat' });
  const change = fc.oneof(
    fc.tuple(oneOf('addResource'), ...place, oneOf('a', 'g.b', 'g.c', 'h.i.j'), oneOf('text', '')),
    fc.tuple(oneOf('addResources'), ...place, texts),
    fc.tuple(oneOf('addResourceBundle'), ...place, texts, fc.boolean(), fc.boolean()),
    fc.tuple(oneOf('removeResourceBundle'), ...place),
  );
  const replay = (library, changes) => {
    const { instance } = start(library, {}, 'pl', { fallbackLng: 'en' });
    const seen = [];
    instance.store.on('*', (...event) => seen.push(copy(event)));
    for (const [method, ...args] of changes) {
      instance[method](...copy(args));
      seen.push(
        ['a', 'g.b', 'other:g.c', 'h.i.j'].map((name) => instance.t(name)),
        [...instance.options.ns],
      );
    }
    return [seen, instance.store.data];
  };
  const property = fc.property(fc.array(change), (changes) => {
    expect(replay(ours, changes)).toEqual(replay(original, changes));
  });
  fc.assert(property, RUNS);
});

const { markup } = fc.letrec((tie) => ({
  markup: joined(fc.oneof({ maxDepth: 3 }, tie('atom'), tie('pair')), 3),
  atom: oneOf(
    ...[
      'text',
      ' ',
      '  ',
      '{{name}}',
      '{{count}}',
      '&amp;&nbsp;',
      'a < b',
      '<br/>',
      '<br>',
      '<0/>',
      '<1></1>',
      '<icon/>',
    ],
    ...['<link />', '<video/>', '</i>', '<i>'],
  ),
  pair: fc
    .tuple(oneOf('0', '1', '2', 'strong', 'i', 'em', 'bold', 'bold title="{{name}}"'), tie('markup'))
    .map(([tag, inner]) => `<${tag}>${inner}</${tag.split(' ')[0]}>`),
}));

const CHILDREN = [
  undefined,
  'Only text',
  h('a', { href: '/' }, 'link'),
  ['Hi ', h('strong', null, { name: 'Child' }), h('a', { href: '/' }, 'go ', h('u', null, 'on'))],
  [h('span', null, h('img', { alt: '' })), { count: 3 }, h('i', { title: 't' })],
  [h('ul', { i18nIsDynamicList: true }, [h('li', { key: 1 }, 'x')]), 'and', h('br')],
];
const COMPONENTS = [
  [h('b'), h('u', null, 'own')],
  { bold: h('b', { title: 'own' }, 'own'), icon: h('s', null, 'own') },
  { 1: h('q') },
];

const transProps = some(
  {
    // As JSX passes them, which needs no keys.
    children: oneOf(...CHILDREN.map((children) => h('p', null, ...[children].flat()).props.children)),
    components: oneOf(...COMPONENTS),
    values: oneOf({ name: 'Kim' }, { name: '<i>"&</i>' }),
    count: oneOf(1, 2),
    shouldUnescape: fc.boolean(),
    parent: oneOf('p'),
    defaults: oneOf('<0>Default</0> {{name}}'),
    i18nKey: oneOf('none'),
  },
  4,
);
const transSetUp = some(
  {
    interpolation: oneOf({ escapeValue: false }, { escapeValue: false, defaultVariables: { name: 'Preset' } }),
    react: oneOf(
      { transWrapTextNodes: 'span' },
      { transKeepBasicHtmlNodesFor: ['em', 'br'] },
      { transSupportBasicHtmlNodes: false },
    ),
  },
  2,
);

test('Trans renders as that of react-i18next', () => {
  const render = (library, { Trans }, message, props, options) => {
    const { instance } = start(library, { en: { translation: { a: `Say<!-- note --> ${message}` } } }, 'en', options);
    return renderToStaticMarkup(h(Trans, { i18n: instance, i18nKey: 'a', ...props }));
  };
  const property = fc.property(markup, transProps, transSetUp, (...given) => {
    let expected;
    try {
      // Within a basic tag that is shown as text, react-i18next puts commas between the pieces.
      expected = render(original, originalBindings, ...given).replaceAll(',', '');
    } catch {
      // React refuses what the original made, such as an <img> with children.
      fc.pre(false);
    }
    expect(render(ours, ourBindings, ...given)).toBe(expected);
  });
  fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns * 4 });
});
