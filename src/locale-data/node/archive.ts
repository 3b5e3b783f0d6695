// The archive has every pack once more, in one module, for deployments that cannot carry thousands of files. It is a
// table for `lookUpGroup` with a block for a few languages: JSON, compressed with Brotli, in base64.
import { Cache } from '../cache.js';
import type { Registration } from '../registry.js';
import { lookUpGroup } from '../table.js';

export const ARCHIVE_KIND = 'archive';

/** The packs of some languages, by the paths of their modules. */
export type Block = Record<string, [parent: string, text: string]>;

const blocks = /* @__PURE__ */ new Cache<string, Block>(2);

/** Of `locale/de-AT/collator.js` or `packs/units/de-AT.js`. */
export function languageOfPath(path: string): string {
  return path.split('/')[path.startsWith('locale/') ? 1 : 2].split(/[-.]/)[0];
}

/** Throws if the archive is damaged. */
export function readArchived(archive: string, path: string): Registration {
  const language = languageOfPath(path);
  const block = blocks.get(language) ?? blocks.set(language, unpack(lookUpGroup(archive, language) ?? ''));
  const [parent, text] = block[path];
  return { parent, text: () => text };
}

function unpack(base64: string): Block {
  // An import would load zlib and the streams in every process.
  const { brotliDecompressSync } = process.getBuiltinModule('node:zlib');
  return JSON.parse(brotliDecompressSync(Buffer.from(base64, 'base64')).toString());
}
