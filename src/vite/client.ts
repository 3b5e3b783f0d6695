/** Runs in the page under the development server, and puts changed messages into the catalogs that are open. */
import type { CompiledCatalog } from '../translate/catalog/compiled-catalog.js';
import type { CompiledModule, SplitIndex } from '../translate/catalog/compiled-format.js';
import type { Binding } from '../translate/message/formatters.js';
import type { Values } from '../translate/message/model.js';
import type { Feature } from '../translate/message/scope.js';

declare const document: { querySelectorAll(selector: string): Iterable<{ close(): void }> };

export const MENDED_EVENT = 'anyintl:mended';

/** One compiled folder. */
interface Output {
  index?: SplitIndex;
  /** The routes as they were written, since a catalog adds to them. */
  structure?: string;
  readonly modules: Map<string, CompiledModule>;
  readonly catalogs: WeakRef<CompiledCatalog>[];
}

const outputs = new Map<string, Output>();
/** As the options of `createCatalog`, it asks for the index in place of a catalog. */
const PROBE = {};

function outputAt(folder: string): Output {
  const output = outputs.get(folder) ?? { modules: new Map(), catalogs: [] };
  outputs.set(folder, output);
  return output;
}

export function listen(hot: { on(event: string, listener: () => void): void }): void {
  hot.on(MENDED_EVENT, () => {
    for (const overlay of document.querySelectorAll('vite-error-overlay')) overlay.close();
  });
}

/** A catalog cannot learn a feature later, so it is given each that a saved message may need and that changes no call. */
export function open(
  folder: string,
  runtime: Readonly<Record<string, Feature>>,
  openCatalog: (index: object, options: unknown) => CompiledCatalog,
  index: SplitIndex,
  options: unknown,
): unknown {
  if (options === PROBE) return index;
  const output = outputAt(folder);
  const spare = Object.values(runtime).filter((own) => (own.parts || own.formats || own.joinHtml) && !own.translate);
  const binding: Binding = {
    create: (...args) => (output.index ?? index).binding.create(...args),
    defaultLocale: index.binding.defaultLocale,
  };
  const catalog = openCatalog({ ...index, binding, features: [...spare, ...index.features] }, options);
  output.catalogs.push(new WeakRef(catalog));
  return catalog;
}

function addToAll({ catalogs }: Output, locale: string, module: CompiledModule): void {
  for (const catalog of catalogs) catalog.deref()?.add(locale, module);
}

/** Other locales or groups make it another catalog, for which the page has to start again. */
export function noteIndex(folder: string, createCatalog: (options: unknown) => SplitIndex, reload: () => void): void {
  const output = outputAt(folder);
  const index = createCatalog(PROBE);
  const { routes, groups, fallbackLocale, defaultNamespace, features } = index;
  const structure = JSON.stringify([
    routes,
    groups,
    fallbackLocale,
    defaultNamespace,
    features.some((own) => own.translate),
  ]);
  const old = output.structure;
  Object.assign(output, { index, structure });
  if (old !== undefined && old !== structure) reload();
  // An empty addition has the messages look for their formatters again.
  else if (old) addToAll(output, fallbackLocale as string, { format: 1, messages: {} });
}

/** Messages are merged, so one that is gone has to be named. */
function withRemovals(now: Values | undefined, old: Values | undefined, isKept?: (key: string) => boolean): Values {
  const gone = Object.keys(old ?? {}).filter((key) => !isKept?.(key));
  return { ...Object.fromEntries(gone.map((key) => [key, undefined])), ...now };
}

/** Returns what the module is to export: always the same object, since the page imports a module only once. */
export function noteModule(folder: string, name: string, module: CompiledModule, reload: () => void): CompiledModule {
  const output = outputAt(folder);
  const old = output.modules.get(name);
  if (!old) {
    output.modules.set(name, module);
    return module;
  }
  if (Object.keys(old.groups ?? {}).join() !== Object.keys(module.groups ?? {}).join()) reload();
  const isStillShown = (key: string): boolean =>
    [module.messages, ...Object.values(module.fallbacks ?? {})].some((messages) => key in messages);
  const fallbacks = Object.keys({ ...old.fallbacks, ...module.fallbacks }).map((locale) => [
    locale,
    withRemovals(module.fallbacks?.[locale], old.fallbacks?.[locale], isStillShown),
  ]);
  const messages = withRemovals(module.messages, old.messages);
  addToAll(output, name.split('.')[0], { ...module, messages, fallbacks: Object.fromEntries(fallbacks) });
  return Object.assign(old, { fallbacks: undefined }, module);
}
