import type { Plugin } from 'vue';
import type { BoundCatalog } from '../translate/catalog/catalog.js';
import type { LocaleRequest } from '../translate/catalog/requests.js';
import type { RegisteredMessages, Translator } from '../translate/catalog/types.js';
import { BINDING, Binding } from './binding.js';
import { follow } from './follow.js';

declare module 'vue' {
  interface ComponentCustomProperties {
    $t: Translator<RegisteredMessages>;
  }
}

interface PluginOptions {
  /** Without it, the catalog's current locale. With it, the catalog is left as it is, so that requests can share one. */
  locale?: LocaleRequest;
}

/** Gives an app's components a catalog, and its templates `$t`. */
export function catalogPlugin<Messages>(given: BoundCatalog<Messages>, { locale }: PluginOptions = {}): Plugin {
  const catalog = given as unknown as BoundCatalog;
  return (app) => {
    const binding = new Binding(catalog, locale == null ? catalog.t : catalog.translator(locale));
    app.provide(BINDING, binding);
    app.config.globalProperties.$t = follow(() => binding.t.value, '');
    const loading = binding.load([]);
    if (loading) app.mixin({ serverPrefetch: () => loading });

    // A server never mounts an app, nor tells when it is done with one, so it must not subscribe.
    const { mount, unmount } = app;
    let stop: (() => void) | undefined;
    app.mount = (...args) => {
      stop = catalog.subscribe(() => binding.refresh());
      binding.refresh();
      return mount(...args);
    };
    app.unmount = () => {
      stop?.();
      unmount();
    };
  };
}
