// This runs inside each engine, on the original or on the stand-in.
import { measure } from './measure.js';

type Values = Record<string, string | number>;
type Translate = (key: string, values?: Values) => string;

interface Library {
  createInstance(): {
    init(options: object): unknown;
    t: Translate;
    getFixedT(language: string, namespace: string): Translate;
  };
}

const KEYS_OF_A_KIND = 500;
const NAMES = ['Kim', 'Lee', 'Sam', 'Ana'];

interface Kind {
  /** By suffix. `@` makes each copy a text of its own. */
  texts: Record<string, string>;
  values?(call: number): Values;
  /** For the first copy, with the values of call 400. */
  expected: string;
  isUntranslated?: boolean;
}

const KINDS: Record<string, Kind> = {
  'plain text': { texts: { '': 'Save your changes to page @' }, expected: 'Save your changes to page 0' },
  'from the fallback': { texts: { '': 'Leave page @' }, expected: 'Leave page 0', isUntranslated: true },
  'a value': {
    texts: { '': 'Hello {{name}}, this is page @' },
    values: (call) => ({ name: NAMES[call & 3] }),
    expected: 'Hello Kim, this is page 0',
  },
  'a plural': {
    texts: { _one: '{{count}} item in list @', _other: '{{count}} items in list @' },
    values: (call) => ({ count: call % 7 ? call * 3 : 1 }),
    expected: '1200 items in list 0',
  },
  'a reference': { texts: { '': 'Back to $t(app), page @' }, expected: 'Back to Shop, page 0' },
  'a price': {
    texts: { '': 'Order @ costs {{price, currency(EUR)}}' },
    values: (call) => ({ price: call * 7.31 }),
    expected: 'Order 0 costs 2.924,00\xa0€',
  },
};

/** Microseconds a call, by workload. It throws if the library's answers are not the expected ones. */
export function timeLibrary(library: Library): Record<string, number> {
  const kinds = Object.keys(KINDS);
  const en: Record<string, unknown> = { app: 'Shop' };
  const de: Record<string, unknown> = { app: 'Shop' };
  const keys = kinds.map((name, kind) => {
    const { texts, isUntranslated } = KINDS[name];
    const group: Record<string, string> = {};
    en[`group${kind}`] = group;
    de[`group${kind}`] = isUntranslated ? {} : group;
    return Array.from({ length: KEYS_OF_A_KIND }, (_, copy) => {
      for (const suffix of Object.keys(texts)) group[`text${copy}${suffix}`] = texts[suffix].replace('@', String(copy));
      return [`group${kind}`, `text${copy}`].join('.');
    });
  });
  const instance = library.createInstance();
  instance.init({ lng: 'de', fallbackLng: 'en', resources: { en: { translation: en }, de: { translation: de } } });
  const translators = { t: instance.t, "a hook's t": instance.getFixedT('de', 'translation') };
  const times: Record<string, number> = {};
  for (const [way, t] of Object.entries(translators)) {
    kinds.forEach((name, kind) => {
      const values = Array.from({ length: 1024 }, (_, call) => KINDS[name].values?.(call));
      const answer = t(keys[kind][0], values[400]);
      if (answer !== KINDS[name].expected) throw new Error(`${name} gives: ${answer}`);
      times[`${way}, ${name}`] = measure((call) => t(keys[kind][call % KEYS_OF_A_KIND], values[call & 1023]));
    });
  }
  return times;
}
