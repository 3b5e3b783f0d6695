/** A compiled catalog whose locales come in groups. Only such a catalog imports this folder. */
import { withFeature } from '../../message/features.js';
import { merged, property } from '../../message/values.js';
import type { Setup } from '../bundle.js';
import { BoundCatalog, type Fetch } from '../catalog.js';
import { type CompiledCatalog, type CompiledOptions, compiledSetup, settingsOf } from '../compiled-catalog.js';
import { type CompiledModule, MODEL_FORMAT, type SplitIndex } from '../compiled-format.js';
import { reported } from '../reported.js';
import { type LocaleRequest, toHeader } from '../requests.js';
import { MISSING, STATE } from '../symbols.js';
import type { CatalogOptions } from '../types.js';
import { Downloads } from './downloads.js';
import { awaiting, createGate, type GateOptions } from './gate.js';
import { LocaleModules } from './locale-modules.js';

const DOWNLOADS = /* @__PURE__ */ Symbol('downloads');

class SplitCatalog extends BoundCatalog {
  private readonly [DOWNLOADS]: Downloads;

  constructor(setup: Setup, settings: CatalogOptions, downloads: Downloads) {
    super(setup, settings);
    this[DOWNLOADS] = downloads;
  }

  /** @internal */
  override [MISSING](request: LocaleRequest, scopes: readonly string[] = [], isAsked?: boolean): Fetch[] {
    const downloads = this[DOWNLOADS];
    const groups = downloads.groupsOf(([] as string[]).concat(scopes));
    if (isAsked) for (const group of groups) downloads.asked.add(group);
    const modules = downloads.modulesFor(this[STATE].store.viewFor(toHeader(request)).chain);
    return super[MISSING](request).concat(downloads.missing(modules, isAsked ? Array.from(downloads.asked) : groups));
  }
}

function splitSetup(base: Setup, downloads: Downloads, options: GateOptions): Setup {
  return merged<Setup, Partial<Setup>>(base, {
    features: withFeature(base.features, awaiting),
    chainFor(tag, fallback) {
      const chain = fallback ? downloads.chainFor(tag, fallback) : [];
      return (chain.length ? [createGate(chain, downloads, options)] : []).concat(base.chainFor(tag));
    },
    open(locale, report, isLazy, syntax) {
      const accept = base.open(locale, report, isLazy, syntax);
      return (loaded) => {
        accept(loaded);
        // Each goes to the locale that it is written in, and so keeps that language's plural rules.
        const { fallbacks = {} } = (property(loaded, 'default') || loaded) as CompiledModule;
        for (const other of Object.keys(fallbacks))
          base.open(other, report, isLazy, syntax)({ format: MODEL_FORMAT, messages: fallbacks[other] });
      };
    },
  });
}

/** Its parameters belong to the compiled modules, not to an app. */
export function openSplitCatalog(given: object, options?: CompiledOptions): CompiledCatalog {
  const index = given as SplitIndex;
  const { messages = {}, impliedPrefixes } = index;
  const settings = settingsOf(merged(index, { messages: {} }), options);
  const base = compiledSetup(index);
  const { defaultNamespace = 'translation' } = settings;
  const downloads = new Downloads(index, base, defaultNamespace);
  const started = new WeakSet<Promise<void>>();
  const start: GateOptions['start'] = (fetch, locale) => {
    const running = fetch();
    if (!started.has(running)) reported(catalog, locale, running);
    started.add(running);
  };
  const setup = splitSetup(base, downloads, { defaultNamespace, impliedPrefixes, start });
  const catalog = new SplitCatalog(setup, settings, downloads);
  const { store } = catalog[STATE];
  for (const locale of Object.keys(messages)) {
    const accept = setup.open(locale, store.report, true, undefined);
    downloads.modules.set(
      locale,
      new LocaleModules(messages[locale] as () => unknown, accept, () => store.changed(true)),
    );
  }
  return catalog;
}
