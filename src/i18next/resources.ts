import type { Values } from '../translate/message/model.js';
import { isObject, property } from '../translate/message/values.js';
import { type Emitter, withEvents } from './events.js';
import { lookUp, toPath } from './keys.js';
import { addOnce, copyOf, isString, listOf } from './options.js';
import type { Call, Names, Options, Resources } from './types.js';

type Group = Record<string, unknown>;

export interface ResourceAccess {
  getResource(language: string, namespace?: string, key?: Names, call?: Call): unknown;
  hasResourceBundle(language: string, namespace: string): boolean;
  getResourceBundle(language: string, namespace?: string): unknown;
  getDataByLanguage(language: string): Values | undefined;
  addResource(language: string, namespace: string, key: string, value: unknown, call?: Call): void;
  addResources(language: string, namespace: string, texts: Values, call?: Call): void;
  addResourceBundle(
    language: string,
    namespace: string,
    texts: unknown,
    isDeep?: boolean,
    overwrites?: boolean,
    call?: Call,
  ): void;
  removeResourceBundle(language: string, namespace: string): void;
}

/** `data` is the app's own object. Each call of `t` reads it afresh, so it may also be changed or replaced directly. */
export interface ResourceStore extends ResourceAccess, Emitter {
  data: Resources;
  options: Options;
  hasLanguageSomeTranslations(language?: string): boolean;
  toJSON(): Resources;
}

/** A text that is in the way stays, and the rest of the path goes beside it as one name. */
function put(group: Group, [name, ...rest]: readonly string[], value: unknown): void {
  if (name === '__proto__') return;
  const inner = property(group, name);
  if (!rest.length) group[name] = value;
  else if (inner && !isObject(inner)) group[[name, ...rest].join('.')] = value;
  else {
    group[name] = inner || {};
    put(group[name] as Group, rest, value);
  }
}

function mergeInto(target: Group, source: Values, overwrites?: boolean): Group {
  for (const name of Object.keys(source)) {
    const old = property(target, name);
    const added = source[name];
    if (isObject(old) && isObject(added)) mergeInto(old, added, overwrites);
    else if (old === undefined || overwrites) put(target, [name], added);
  }
  return target;
}

export const deepCopy = <Data>(data: Data): Data => JSON.parse(JSON.stringify(data));

export function createResourceStore(data: Resources, options: Options): ResourceStore {
  /** A language with dots, as in `en.common.title`, holds the arguments that follow it. */
  const stepsTo = (language: string, namespace?: string): string[] =>
    language.includes('.') ? language.split('.') : [language, namespace as string];
  const read = (steps: string[]): unknown => steps.reduce<unknown>(property, store.data);
  const pathOf = (key: string, call?: Call) => toPath(key, call?.keySeparator ?? options.keySeparator);
  const write = (steps: string[], value: unknown, call: Call | undefined, ...event: unknown[]): void => {
    addOnce(options.ns, steps[1]);
    put(store.data, steps, value);
    if (!call?.silent) store.emit('added', steps[0], steps[1], ...event);
  };

  const store: ResourceStore = withEvents<Omit<ResourceStore, keyof Emitter>>({
    data,
    options,
    getResource(language, namespace, key, call) {
      const steps = stepsTo(language, namespace);
      if (!key || !isString(key)) return read(steps.concat(key || []));
      return lookUp(read(steps), pathOf(key, call), call?.ignoreJSONStructure ?? options.ignoreJSONStructure);
    },
    hasResourceBundle: (language, namespace) => store.getResource(language, namespace) !== undefined,
    getResourceBundle: (language, namespace) => store.getResource(language, namespace || String(options.defaultNS)),
    getDataByLanguage: (language) => property(store.data, language) as Values,
    hasLanguageSomeTranslations(language) {
      const bundles = store.getDataByLanguage(language as string) || {};
      return Object.keys(bundles).some((namespace) => Object.keys(bundles[namespace] || {}).length);
    },
    addResource(language, namespace, key, value, call) {
      const steps = stepsTo(language, namespace);
      if (steps[0] !== language) write(steps, namespace, call, key, namespace);
      else write(steps.concat(key ? pathOf(key, call).steps : []), value, call, key, value);
    },
    addResources(language, namespace, texts, call) {
      for (const key in texts)
        if (isString(texts[key]) || listOf(texts[key]) === texts[key])
          store.addResource(language, namespace, key, texts[key], { silent: true });
      if (!call?.silent) store.emit('added', language, namespace, texts);
    },
    addResourceBundle(language, namespace, texts, isDeep, overwrites, call) {
      const steps = stepsTo(language, namespace);
      if (steps[0] !== language) [texts, isDeep] = [namespace, texts as boolean];
      const added = (call?.skipCopy ? texts : deepCopy(texts)) as Values;
      const old = (read(steps) || {}) as Group;
      write(steps, isDeep ? mergeInto(old, added, overwrites) : copyOf(old, added), call, added);
    },
    removeResourceBundle(language, namespace) {
      if (store.hasResourceBundle(language, namespace)) delete store.data[language][namespace];
      options.ns = options.ns.filter((own) => own !== namespace);
      store.emit('removed', language, namespace);
    },
    toJSON: () => store.data,
  });
  return store;
}
