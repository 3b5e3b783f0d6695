import { hostGlobal } from '../../locale-data/global.js';
import { lookUp } from '../../locale-data/table.js';

/** What `$r` gives. */
export interface Resource {
  bundleName: string;
  moduleName: string;
  id: number;
  params?: Array<string | number | Resource>;
  type?: number;
}

/** A string, the items of a string array, or a plural's texts by quantity. */
export type ResourceValue = string | readonly string[] | Readonly<Record<string, string | undefined>>;

/** One folder of `resources`, such as `base` or `zh_CN`. */
export interface ResourceFolder {
  /** Empty for one that serves every locale. */
  readonly locale: string;
  /** By type and name, as in `string.greeting`. */
  readonly values: Readonly<Record<string, ResourceValue | undefined>>;
}

interface Registry {
  /** In the order of their ids. */
  readonly names: string[];
  readonly ids: Map<string, number>;
  /** What the Vite plugin read for the running app. */
  folders?: readonly ResourceFolder[];
}

/** The platform counts an app's resources from here. */
const FIRST_ID = 0x1000000;

const TYPES =
  '|color:10001|float:10002|string:10003|boolean:10005|intarray:10006|integer:10007|plural:10008|strarray:10009' +
  '|pattern:10010|media:20000|symbol:40000|';

/** It is global because the plugin's `$r` and the manager may come from two builds of this module. */
export function registry(): Registry {
  const holder = hostGlobal as Record<symbol, Registry | undefined>;
  const key = Symbol.for('anyintl.ohos.resources');
  holder[key] ??= { names: [], ids: new Map() };
  return holder[key];
}

/** The reference with this id, such as `app.string.greeting`. */
export function nameOfId(id: number): string | undefined {
  return registry().names[id - FIRST_ID];
}

/** Refers to a resource, such as `app.string.greeting`. It gets its id when it is first named. */
export function $r(name: string, ...params: Array<string | number | Resource>): Resource {
  const type = /^(?:app|sys|\[[^\]]+\])\.(\w+)\.[^.]+$/.exec(name)?.[1];
  if (type === undefined) throw new TypeError(`Invalid resource "${name}": expected a name such as "app.string.hello"`);
  const { names, ids } = registry();
  const id = ids.get(name) ?? FIRST_ID + names.push(name) - 1;
  ids.set(name, id);
  return { id, type: Number(lookUp(TYPES, type)) || undefined, params, bundleName: '', moduleName: '' };
}
