import MessageFormat from '@messageformat/core';
import { Catalog } from 'anyintl/translate';
import { Catalog as HostCatalog } from 'anyintl/translate/host';
import i18next from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';

type Texts = Record<string, string>;
type Translate = (key: string, values: Record<string, string | number>) => unknown;
/** Makes a translator that has not yet used any of its messages. */
type Library = (icu: Texts, suffixed: Texts) => Translate;

/** The two ICU libraries have no catalog. This is the least that an app adds: compile once, look up by key. */
function byKey(
  texts: Texts,
  compile: (text: string) => (values: Record<string, string | number>) => unknown,
): Translate {
  const compiled = new Map<string, ReturnType<typeof compile>>();
  return (key, values) => {
    let message = compiled.get(key);
    if (!message) {
      message = compile(texts[key]);
      compiled.set(key, message);
    }
    return message(values);
  };
}

function memoized<Formatter>(
  Service: new (locale: never, options: never) => Formatter,
): (...args: unknown[]) => Formatter {
  const made = new Map<string, Formatter>();
  return (...args) => {
    const id = JSON.stringify(args);
    if (!made.has(id)) made.set(id, new Service(...(args as [never, never])));
    return made.get(id) as Formatter;
  };
}

export const LIBRARIES: Record<string, Library> = {
  anyintl: (icu) => new Catalog({ messages: { en: icu } }).translator('en'),
  'on the host': (icu) => new HostCatalog({ messages: { en: icu } }).translator('en'),
  i18next(_, suffixed) {
    const instance = i18next.createInstance();
    instance.init({ lng: 'en', resources: { en: { translation: suffixed } }, interpolation: { escapeValue: false } });
    return instance.t;
  },
  'intl-messageformat'(icu) {
    // Shared between messages, as its documentation advises.
    const formatters = {
      getNumberFormat: memoized(Intl.NumberFormat),
      getDateTimeFormat: memoized(Intl.DateTimeFormat),
      getPluralRules: memoized(Intl.PluralRules),
    };
    return byKey(icu, (text) => new IntlMessageFormat(text, 'en', undefined, { formatters }).format);
  },
  '@messageformat/core'(icu) {
    // Its types describe an ES module, though the package is CommonJS.
    const compiler = new (MessageFormat as unknown as typeof MessageFormat.default)('en');
    return byKey(icu, (text) => compiler.compile(text));
  },
};
