import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants } from 'node:zlib';
import { wholeText } from '../src/locale-data/narrowing.js';
import { ARCHIVE_KIND, type Block, languageOfPath } from '../src/locale-data/node/archive.js';
import { parseDataModule, parseEmptyPacks } from '../src/locale-data/node/data-module.js';
import { joinNeighbours } from './archive-blocks.js';
import { keyedTable, registerLine, wordList } from './output.js';
import { CACHE, writeFile } from './run-generators.js';

/** The highest, 11, is much slower for little gain. */
const QUALITY = 10;

/** Gathers the packs that the generators have written into `dist/packs/archive.js`. */
export async function emitArchive(): Promise<void> {
  const blocks = await Promise.all(
    joinNeighbours(readBlocks()).map(
      async ({ languages, block }) => [await compress(JSON.stringify(block)), wordList(languages)] as const,
    ),
  );
  const source = 'import { register } from "../locale-data/registry.js";\n';
  writeFile('dist/packs/archive.js', source + registerLine(ARCHIVE_KIND, 'und', 'und', keyedTable(blocks)));
}

function readBlocks(): Map<string, Block> {
  const paths = ['locale', 'packs']
    .flatMap((folder) => readdirSync(`dist/${folder}`, { recursive: true }).map((file) => `${folder}/${file}`))
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => path.endsWith('.js') && path.split('/').length === 3);
  const blocks = new Map<string, Block>();
  for (const path of paths.sort()) {
    const source = readFileSync(`dist/${path}`, 'utf8');
    const registration = parseDataModule(source);
    if (registration === undefined) continue;
    const block = blocks.get(languageOfPath(path)) ?? {};
    // Narrow text compresses worse, and only Hermes gains by it.
    block[path] = [registration.parent, wholeText(registration.text())];
    for (const [emptyPath, { parent }] of parseEmptyPacks(source)) block[emptyPath] = [parent, ''];
    blocks.set(languageOfPath(path), block);
  }
  return blocks;
}

async function compress(text: string): Promise<string> {
  const cached = join(CACHE, `block-${createHash('sha256').update(text).digest('hex').slice(0, 16)}-${QUALITY}`);
  if (existsSync(cached)) return readFileSync(cached, 'utf8');
  const params = { [constants.BROTLI_PARAM_QUALITY]: QUALITY };
  const base64 = (await promisify(brotliCompress)(text, { params })).toString('base64');
  writeFile(cached, base64);
  return base64;
}
