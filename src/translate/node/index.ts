import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { STORE, SYNTAX } from '../catalog.js';
import { Catalog } from '../index.js';
import type { AnyMessages, CatalogOptions } from '../types.js';
import { readFolder } from './folder.js';

const LAST_RELOAD = Symbol('lastReload');
const READ = Symbol('read');

class FolderCatalog<Messages = AnyMessages> extends Catalog<Messages> {
  /** The folder, as an absolute path. */
  readonly path: string;
  /** @internal */
  private [LAST_RELOAD]: Promise<unknown> = Promise.resolve();

  /** @internal */
  constructor(path: string, options?: CatalogOptions) {
    super(options);
    this.path = path;
  }

  /** Reads the folder again. If that fails, the catalog stays as it was. Messages given in code are kept. */
  reload(): Promise<void> {
    // One at a time, so that an older reading cannot finish last.
    const reload = this[LAST_RELOAD].then(() => this[READ]());
    this[LAST_RELOAD] = reload.catch(() => undefined);
    return reload;
  }

  /** @internal */
  private async [READ](): Promise<void> {
    const { files, errors } = await readFolder(this.path, this[SYNTAX]);
    if (errors.length) throw errors[0];
    const store = this[STORE];
    const previous = store.bundles;
    store.bundles = [];
    for (const { locale, source } of files) store.bundle(locale).add(source);
    for (const { locale, sources, pending } of previous) {
      for (const source of sources) if (!source.locate) store.bundle(locale).add(source);
      if (pending.size) store.bundle(locale).pending = pending;
    }
    store.changed();
  }
}

export type { FolderCatalog };

/** Reads `<locale>.json`, `<locale>/<namespace>.json`, and `translated` files at any depth. */
export async function loadCatalog<Messages = AnyMessages>(
  path: string | URL,
  options?: CatalogOptions,
): Promise<FolderCatalog<Messages>> {
  const catalog = new FolderCatalog<Messages>(resolve(typeof path === 'string' ? path : fileURLToPath(path)), options);
  await catalog.reload();
  return catalog;
}
