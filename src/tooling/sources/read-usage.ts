import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../../project/disk/decode.js';
import { walk } from '../../project/disk/walk.js';
import { UsageError } from '../../project/usage-error.js';
import type { Progress } from '../progress.js';
import { Components } from './components/index.js';
import type { Scan } from './file-scan.js';
import { LIBRARIES } from './libraries/index.js';
import { scanProgram } from './scan.js';
import { joined } from './texts.js';
import { isTranslatorName, type Translator } from './translator.js';
import { loadParser } from './tree.js';
import { ANY, type Usage } from './usage.js';

const CODE = /(?<!\.d|\.min)\.[cm]?[jt]sx?$/;
const TEMPLATE = /\.(vue|svelte|astro|html|mdx|ets)$/;

function filesIn(root: string): string[] {
  let files: string[];
  try {
    const isFile = statSync(root, { throwIfNoEntry: false })?.isFile();
    files = isFile ? [root] : walk(root).map((names) => join(root, ...names));
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  const code = files.filter((file) => (CODE.test(file) || TEMPLATE.test(file)) && existsSync(file));
  if (!code.length) throw new UsageError(`${root}: No JavaScript or TypeScript here`);
  return code;
}

/** A comment in a legacy code page is no reason to give up on a file. */
function readText(file: string): string {
  const bytes = readFileSync(file);
  try {
    return decode(file, bytes);
  } catch (error) {
    if (bytes.includes('defaultMessage') || bytes.includes(0)) throw error;
    return bytes.toString('latin1');
  }
}

function faultOf(file: string, thrown: unknown): Usage['faults'][number] {
  const {
    message,
    reason,
    loc,
    line = loc?.line ?? 1,
  } = thrown as Error & { reason?: string; line?: number; loc?: { line: number; column: number } };
  const cause = reason ?? message.replace(/\.? \(\d+:\d+\)$/, '');
  return { message: `Cannot read this code: ${cause}`, position: { file, line, column: (loc?.column ?? 0) + 1 } };
}

/** Reads the code below `roots`. With `isWorthParsing`, only the files whose text it takes, given the scans so far. */
export function readUsage(
  roots: readonly string[],
  onProgress?: Progress,
  isWorthParsing?: (text: string, scans: readonly Scan[]) => boolean,
): Usage {
  const files = [...new Set(roots.flatMap(filesIn))];
  const parse = loadParser();
  const components = new Components(parse);
  const libraries = new Set<string>();
  const faults: Usage['faults'] = [];
  const scans: Scan[] = [];
  files.forEach((file, index) => {
    onProgress?.('Reading code', index, files.length);
    try {
      const text = readText(file);
      for (const { name, importedIn } of LIBRARIES)
        if (!libraries.has(name) && importedIn?.test(text)) libraries.add(name);
      if (isWorthParsing && !isWorthParsing(text, scans)) return;
      scans.push(CODE.test(file) ? scanProgram(file, parse(file, text)) : components.scan(file, text));
    } catch (thrown) {
      faults.push(faultOf(file, thrown));
    }
  });
  const usage: Usage = {
    uses: [],
    scopes: new Set(),
    mentions: new Set(),
    libraries,
    defaultNamespaces: scans.flatMap((scan) => scan.defaultNamespaces),
    fallbackNamespaces: scans.flatMap((scan) => scan.fallbackNamespaces),
    generated: scans.find((scan) => scan.generated)?.generated,
    notes: components.notes,
    faults,
  };
  link(scans, usage);
  return usage;
}

/** An import is matched with the exports of its name, whichever module they are in. */
function link(scans: readonly Scan[], usage: Usage): void {
  const exported = new Map<string, Translator[]>();
  for (const [name, translator] of scans.flatMap((scan) => scan.exports)) {
    if (!exported.get(name)?.push(translator)) exported.set(name, [translator]);
  }
  const prefixesOf = ({ prefixes, imported }: Translator, seen: readonly string[] = []): readonly string[] => {
    if (imported === undefined) return prefixes;
    const origins = seen.includes(imported) ? [] : (exported.get(imported) ?? []);
    const outer = new Set(origins.flatMap((origin) => prefixesOf(origin, [...seen, imported])));
    return joined(outer.size || !isTranslatorName(imported) ? [...outer] : [''], prefixes);
  };
  for (const { uses, scopes, mentions } of scans) {
    for (const text of mentions) usage.mentions.add(text);
    for (const prefix of scopes.flatMap((scope) => prefixesOf(scope)))
      if (!prefix.includes(ANY)) usage.scopes.add(prefix);
    for (const use of uses) {
      const prefixes = [...new Set(prefixesOf(use))];
      if (!prefixes.length) usage.mentions.add(use.key);
      else usage.uses.push({ ...use, prefixes });
      for (const prefix of prefixes) if (!prefix.includes(ANY)) usage.scopes.add(prefix);
    }
  }
}
