import { registryRevision } from '../../locale-data/registry.js';
import { TranslationError, toFault } from '../message/error.js';
import { joinRich } from '../message/evaluate.js';
import type { Values } from '../message/model.js';
import { asOutput } from '../message/parts/value.js';
import type { Mode, Output } from '../message/scope.js';
import { isObject, NO_VALUES } from '../message/values.js';
import type { CachedReading, Reader, Surroundings } from './reading.js';
import { VIEW } from './symbols.js';
import type { MessageDescriptor, Translator } from './types.js';

/** The catalog as one reader sees it. */
export interface View extends Reader, Readonly<Record<Mode, CachedReading>> {
  readonly dir: 'ltr' | 'rtl';
  readonly revision: string;
}

export interface Views extends Surroundings {
  /** Counts changes of the messages and of the current locale, so that translators notice them. */
  version: number;
  viewFor(request: string): View;
}

// V8 puts a getter, or a function literal assigned to a property, straight into the old heap. One made for each
// translator would keep its whole catalog alive until the next full collection.
function fromView(name: 'locale' | 'dir' | 'revision'): PropertyDescriptor {
  return {
    enumerable: true,
    get(this: { [VIEW](): View }) {
      return this[VIEW]()[name];
    },
  };
}

const GETTERS = {
  locale: /* @__PURE__ */ fromView('locale'),
  dir: /* @__PURE__ */ fromView('dir'),
  revision: /* @__PURE__ */ fromView('revision'),
};

/** `request` is asked again after each change. `prefix` is that of a scope. */
export function createTranslator(store: Views, request: () => string, prefix = ''): Translator {
  let revision = -1;
  let view: View;
  let ready: CachedReading['ready'];

  function current(): View {
    if (revision !== store.version + registryRevision()) {
      view = store.viewFor(request());
      ready = view.text.ready;
      revision = store.version + registryRevision();
    }
    return view;
  }

  function render(mode: Mode, given: unknown, values: unknown, tags: unknown): Output {
    let key = '';
    try {
      const { id, defaultMessage } = (isObject(given) ? given : NO_VALUES) as MessageDescriptor;
      key = String(id || defaultMessage || given);
      return current()[mode].translate({
        key,
        prefix,
        values: values === 0 ? values : values || NO_VALUES,
        extras: { tags },
        defaultText: defaultMessage,
      });
    } catch (thrown) {
      store.letThrough(thrown);
      store.report(new TranslationError('invalid-value', toFault(thrown).reason, { locale: current().locale, key }));
      return asOutput(key, mode);
    }
  }

  // Applications make this call thousands of times, so a known key goes straight to its closure.
  const t = (key: unknown, values?: Values, tags?: unknown): unknown => {
    const message =
      revision === store.version + registryRevision() &&
      ready.get(prefix && typeof key === 'string' ? prefix + key : key);
    if (typeof message === 'string') return message;
    try {
      const text = message ? message(values || NO_VALUES, { tags }) : undefined;
      if (text !== undefined) return text;
    } catch (thrown) {
      // The long way meets the same fault, reports it, and goes on to the next locale.
      store.letThrough(thrown);
    }
    return Array.isArray(key)
      ? key.map((item) => render('text', item, values, tags))
      : render('text', key, values, tags);
  };
  const html = (key: unknown, values?: Values, tags?: unknown): unknown =>
    Array.isArray(key)
      ? key.map((item) => html(item, values, tags))
      : store.setup.features.joinHtml(joinRich([render('html', key, values, tags)]));
  const rich = (key: unknown, values?: Values, tags?: unknown): unknown[] =>
    joinRich([render('rich', key, values, tags)]);
  const has = (key: unknown): boolean => typeof key === 'string' && current().text.has(prefix + key);
  const scope = (name?: string): Translator => createTranslator(store, request, name ? `${prefix}${name}.` : prefix);
  return Object.defineProperties(
    Object.assign(t, { html, rich, has, scope, [VIEW]: current }),
    GETTERS,
  ) as unknown as Translator;
}
