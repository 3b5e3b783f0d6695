import { property } from '../translate/message/values.js';
import { type Emitter, type Logger, withEvents } from './events.js';
import type { Languages } from './languages.js';
import { copyOf, isString, listOf } from './options.js';
import type { ResourceStore } from './resources.js';
import type { Backend, Call, Done, Names, Options, Plugin } from './types.js';

declare function setTimeout(callback: () => void, delay: number): unknown;

// Plugins read these numbers.
const FAILED = -1;
/** A later load tries it again. */
const UNREACHABLE = 0;
const LOADING = 1;
const LOADED = 2;

/** i18next's `services.backendConnector`. A bundle's name is `language|namespace`. */
export interface Loader extends Emitter {
  backend?: Backend;
  state: Record<string, number | undefined>;
  load(languages: Names, namespaces: Names, done: Done): void;
  reload(languages: Names, namespaces: Names, done: Done): void;
  read(language: string, namespace: string, method: 'read', tries: number, delay: number, done: Done): void;
  loaded(name: string, error: unknown, texts: unknown): void;
  saveMissing(languages: string[], namespace: string, key: string, text: unknown, isUpdate: boolean, call?: Call): void;
}

/** Whether a load has ended, well or badly. */
export function hasSettled({ state }: Loader, language: string, namespace: string): boolean {
  return (state[`${language}|${namespace}`] ?? LOADING) !== LOADING;
}

export function takesCallback(plugin: Plugin, byLength: boolean): boolean {
  return plugin.callbackApi ?? (plugin.constructor as Plugin | undefined)?.callbackApi ?? byLength;
}

/** For a method that returns its answer, or a promise of it. */
function relay(method: () => unknown, done: Done): void {
  let result: unknown;
  try {
    result = method();
  } catch (error) {
    done(error);
    return;
  }
  if (typeof property(result, 'then') === 'function') (result as Promise<unknown>).then((own) => done(null, own), done);
  else done(null, result);
}

/** The backend is handed the others too. */
interface Services {
  logger: Logger;
  resourceStore: ResourceStore;
  languageUtils: Languages;
}

interface Request {
  readonly names: readonly string[];
  readonly awaited: Set<string>;
  readonly errors: unknown[];
  readonly done: Done;
}

export function createLoader(backend: Backend | undefined, services: Services, options: Options): Loader {
  const { maxRetries = 5 } = options;
  const { logger, resourceStore } = services;
  const state: Loader['state'] = {};
  const requests = new Set<Request>();
  const waitingReads: (() => void)[] = [];
  let openReads = 0;

  const requester = (isForced: boolean) => (languages: Names, namespaces: Names, done: Done) => {
    const names: string[] = [];
    const started: string[][] = [];
    const codes = isString(languages) ? services.languageUtils.toResolveHierarchy(languages) : languages;
    for (const language of loader.backend ? codes : []) {
      for (const namespace of listOf(namespaces)) {
        const name = `${language}|${namespace}`;
        if (!isForced && resourceStore.hasResourceBundle(language, namespace)) state[name] = LOADED;
        else if (isForced || state[name] !== FAILED) {
          if (state[name] !== LOADING) started.push([name, language, namespace]);
          state[name] = LOADING;
          names.push(name);
        }
      }
    }
    if (names.length) requests.add({ names, awaited: new Set(names), errors: [], done });
    else done?.();
    for (const [name, language, namespace] of started)
      loader.read(language, namespace, 'read', 0, 0, (error, texts) => loader.loaded(name, error, texts));
  };

  const loader: Loader = withEvents<Omit<Loader, keyof Emitter>>({
    backend,
    state,
    load: requester(false),
    reload: requester(true),
    read(language, namespace, method, tries, delay, done) {
      const source = loader.backend as Backend;
      const wait = delay || options.retryTimeout || 350;
      const answered: Done = (error, texts) => {
        openReads--;
        waitingReads.shift()?.();
        // With an error, a backend's second argument says whether to try again.
        if (error && texts && tries < maxRetries)
          setTimeout(() => loader.read(language, namespace, method, tries + 1, wait * 2, done), wait);
        else done(error, texts);
      };
      const start = (): void => {
        openReads++;
        if (takesCallback(source, source[method].length !== 2)) source[method](language, namespace, answered);
        else relay(() => source[method](language, namespace), answered);
      };
      if (openReads < (options.maxParallelReads || 10)) start();
      else waitingReads.push(start);
    },
    loaded(name, error, texts) {
      const [language, namespace] = name.split('|');
      if (error) {
        logger.warn(`Cannot load ${name}`, error);
        loader.emit('failedLoading', language, namespace, error);
      } else if (texts) resourceStore.addResourceBundle(language, namespace, texts, false, false, { skipCopy: true });
      state[name] = !error ? LOADED : texts ? UNREACHABLE : FAILED;
      const complete: Record<string, object> = {};
      for (const request of Array.from(requests)) {
        const { awaited, errors } = request;
        if (!awaited.delete(name)) continue;
        if (error) errors.push(error);
        if (awaited.size) continue;
        requests.delete(request);
        for (const [code, own] of request.names.map((done) => done.split('|')))
          complete[code] = Object.assign(property(complete, code) || {}, { [own]: true });
        request.done?.(errors.length ? errors : undefined);
      }
      loader.emit('loaded', complete);
    },
    saveMissing(languages, namespace, key, text, isUpdate, call) {
      if (!key) return;
      const source = loader.backend;
      const create = source?.create?.bind(source, languages, namespace, key, text);
      const told = copyOf(call, { isUpdate });
      const done: Done = (error) => error && logger.warn(`Cannot save '${key}'`, error);
      if (create && takesCallback(source as Backend, create.length > 1)) create(done, told);
      else if (create) relay(() => (create.length || source?.callbackApi === false ? create(told) : create()), done);
      if (languages[0]) resourceStore.addResource(languages[0], namespace, key, text);
    },
  });
  backend?.init?.(services, options.backend, options);
  return loader;
}
