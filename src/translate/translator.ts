import { joinRich, type Output } from './compile.js';
import { TranslationError, toFault } from './error.js';
import { chainHas } from './lookup.js';
import type { Values } from './model.js';
import type { Renderer } from './renderer.js';
import type { Store, View } from './store.js';
import type { Translator } from './types.js';
import { escapeHtml, NO_VALUES } from './values.js';

type Keys = string | readonly string[];

const VIEW = Symbol();

// V8 puts a getter, or a function literal assigned to a property, straight into the old heap. One made for each
// translator would keep its whole catalog alive until the next full collection.
const LOCALE: PropertyDescriptor = {
  enumerable: true,
  get(this: { [VIEW](): View }) {
    return this[VIEW]().locale;
  },
};

export function createTranslator(store: Store, tags: readonly string[]): Translator {
  let version = store.version;
  let view = store.viewFor(tags);
  let ready = view.text.ready;

  function current(): View {
    if (version !== store.version) {
      version = store.version;
      view = store.viewFor(tags);
      ready = view.text.ready;
    }
    return view;
  }

  /** For what a getter or a tag function throws. */
  function recover(thrown: unknown, key: string): string {
    if (store.isStrict(thrown)) throw thrown;
    store.report(new TranslationError('invalid-value', toFault(thrown).reason, { locale: view.locale, key }));
    return key;
  }

  function render(renderer: Renderer, key: string, values?: Values): Output {
    try {
      return renderer.render(String(key), values || NO_VALUES);
    } catch (thrown) {
      const shown = recover(thrown, typeof key === 'string' ? key : '');
      return renderer === view.html ? escapeHtml(shown) : shown;
    }
  }

  function renderEach(renderer: Renderer, keys: Keys, values?: Values): Output {
    return Array.isArray(keys)
      ? keys.map((key) => render(renderer, key, values))
      : render(renderer, keys as string, values);
  }

  // Applications make this call thousands of times, so a known key goes straight to its closure.
  const t = (key: string, values?: Values): Output => {
    const message = version === store.version ? ready.get(key) : undefined;
    if (typeof message === 'string') return message;
    if (message === undefined) return renderEach(current().text, key, values);
    try {
      return message(values || NO_VALUES);
    } catch (thrown) {
      return recover(thrown, key);
    }
  };
  const html = (keys: Keys, values?: Values): Output => renderEach(current().html, keys, values);
  const rich = (key: string, values?: Values): unknown[] => joinRich([render(current().rich, key, values)]);
  const has = (key: string): boolean => typeof key === 'string' && chainHas(current().chain, key);
  return Object.defineProperty(
    Object.assign(t, { html, rich, has, [VIEW]: current }),
    'locale',
    LOCALE,
  ) as unknown as Translator;
}
