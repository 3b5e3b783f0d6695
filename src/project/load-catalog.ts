import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizeTag } from '../translate/catalog/names.js';
import { STATE } from '../translate/catalog/symbols.js';
import type { TextSetup } from '../translate/catalog/text-setup.js';
import type { AnyMessages, CatalogOptions, SyntaxChoice } from '../translate/catalog/types.js';
import { Catalog } from '../translate/index.js';
import { type Folder, type FolderOptions, readFolder } from './folder.js';
import { fillSetup } from './folder-setup.js';
import { ambiguityOf } from './syntaxes/guess.js';
import { findSyntax } from './syntaxes/index.js';

const LAST_RELOAD = Symbol('lastReload');
const READ = Symbol('read');
const FILL = Symbol('fill');

interface LoadOptions extends Omit<CatalogOptions, 'syntax'> {
  /** Default: `icu`. `auto` tells it from the messages. */
  syntax?: SyntaxChoice | 'vue' | 'printf' | 'mf2' | 'plain' | 'lingui' | 'rails' | 'paraglide' | 'auto';
  /** Names in the folder, each with the locale that it means, such as `{ cn: 'zh-CN' }`. */
  names?: Readonly<Record<string, string>>;
}

async function readWhole(path: string, options: FolderOptions): Promise<Folder> {
  const folder = await readFolder(path, options);
  const error = folder.errors[0] ?? (folder.guess && ambiguityOf(folder.guess));
  if (error) throw error;
  return folder;
}

class FolderCatalog<Messages = AnyMessages> extends Catalog<Messages> {
  /** The folder, as an absolute path. */
  readonly path: string;
  /** @internal */
  private [LAST_RELOAD]: Promise<unknown> = Promise.resolve();
  /** @internal */
  private readonly [READ]: () => Promise<Folder>;

  /** @internal */
  constructor(path: string, folder: Folder, read: () => Promise<Folder>, options: LoadOptions) {
    super({ ...options, syntax: folder.syntax });
    this.path = path;
    this[READ] = read;
    this[FILL](folder);
  }

  /** Reads the folder again. If that fails, the catalog stays as it was. Messages given in code are kept. */
  reload(): Promise<void> {
    // One at a time, so that an older reading cannot finish last.
    const reload = this[LAST_RELOAD].then(async () => this[FILL](await this[READ]()));
    this[LAST_RELOAD] = reload.catch(() => undefined);
    return reload;
  }

  /** @internal */
  private [FILL](folder: Folder): void {
    const { store, pending } = this[STATE];
    const { report } = store;
    const setup = store.setup as TextSetup;
    const previous = setup.bundles;
    fillSetup(setup, folder, report);
    for (const { locale, sources } of previous) {
      for (const source of sources) if (!source.locate) setup.add(locale, source, report);
      if ([...pending.values()].includes(locale)) setup.bundle(locale, report);
    }
    store.changed(true);
  }
}

export type { FolderCatalog };

/** Reads a folder of JSON, YAML, PO or ARB files. */
export async function loadCatalog<Messages = AnyMessages>(
  path: string | URL,
  options: LoadOptions = {},
): Promise<FolderCatalog<Messages>> {
  const absolute = resolve(typeof path === 'string' ? path : fileURLToPath(path));
  const settings: FolderOptions = {
    syntax: await findSyntax(options.syntax ?? 'icu'),
    fallbackLocale: normalizeTag(options.fallbackLocale) ?? 'en',
    keyIsDefault: options.keyIsDefault ?? false,
    names: options.names,
  };
  const read = (): Promise<Folder> => readWhole(absolute, settings);
  return new FolderCatalog<Messages>(absolute, await read(), read, options);
}
