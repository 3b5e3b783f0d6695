/**
 * A map that never holds more than twice `limit` entries. When the young generation is full it becomes the old one,
 * and what nobody asked for since the last turn is dropped. A hit costs one look-up, where a true LRU costs three.
 */
export class Cache<Key, Value> {
  private young = new Map<Key, Value>();
  private old: Map<Key, Value> | undefined;

  constructor(private readonly limit: number) {}

  get(key: Key): Value | undefined {
    const value = this.young.get(key);
    if (value !== undefined || this.old === undefined) return value;
    const aged = this.old.get(key);
    return aged === undefined ? undefined : this.set(key, aged);
  }

  /** Returns `value`, so that a look-up reads `cache.get(key) ?? cache.set(key, make())`. */
  set(key: Key, value: Value): Value {
    if (this.young.size >= this.limit) {
      this.old = this.young;
      this.young = new Map();
    }
    this.young.set(key, value);
    return value;
  }

  clear(): void {
    this.young = new Map();
    this.old = undefined;
  }
}

/** One cache for each of a fixed set of owners spares joining the owner's name to every key. */
export function cacheOf<Owner, Value>(
  caches: Map<Owner, Cache<string, Value>>,
  owner: Owner,
  limit: number,
): Cache<string, Value> {
  let cache = caches.get(owner);
  if (cache === undefined) {
    cache = new Cache(limit);
    caches.set(owner, cache);
  }
  return cache;
}
