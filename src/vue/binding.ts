import { inject, shallowRef } from 'vue';
import type { BoundCatalog } from '../translate/catalog/catalog.js';
import { reported } from '../translate/catalog/reported.js';
import type { LocaleRequest } from '../translate/catalog/requests.js';
import type { Translator } from '../translate/catalog/types.js';

export const BINDING = /* @__PURE__ */ Symbol('anyintl');

/** A catalog as one app sees it. On a server each request has an app, and so a locale, of its own. */
export class Binding {
  /** Another translator whenever the texts are new, so that whatever has read it runs again. */
  readonly t;
  private revision: string;
  private switches = 0;

  /** Without a locale of its own, `shown` is the catalog's `t`. */
  constructor(
    readonly catalog: BoundCatalog,
    private shown: Translator,
  ) {
    this.t = shallowRef(shown);
    this.revision = shown.revision;
  }

  refresh(): void {
    if (this.revision === this.shown.revision) return;
    this.revision = this.shown.revision;
    this.t.value = this.shown.scope('');
    // The app may set the catalog's locale without loading it.
    this.load([]);
  }

  /** Undefined if there is nothing to wait for. */
  load(scopes: string[]): Promise<unknown> | undefined {
    const { catalog } = this;
    const { locale } = this.shown;
    if (catalog.isLoaded(locale, scopes)) return undefined;
    return reported(catalog, locale, catalog.load(locale, scopes)).then((hasArrived) => hasArrived && this.refresh());
  }

  /** Of overlapping switches the last one wins. */
  setLocale(request: LocaleRequest): Promise<boolean> {
    const { catalog } = this;
    const turn = ++this.switches;
    const hasOwnLocale = this.shown !== catalog.t;
    const loading = (hasOwnLocale ? catalog.load(request) : catalog.use(request)).then((t) => {
      if (hasOwnLocale && turn === this.switches) this.shown = t;
      this.refresh();
    });
    return reported(catalog, catalog.translator(request).locale, loading);
  }
}

export function useBinding(): Binding {
  const binding = inject<Binding | null>(BINDING, null);
  if (!binding) throw new Error('anyintl/vue needs app.use(catalogPlugin(catalog)), and a call in setup');
  return binding;
}
