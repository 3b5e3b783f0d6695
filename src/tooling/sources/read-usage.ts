import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../cli/command.js';
import { showProgress } from '../../cli/terminal.js';
import { decode } from '../../project/disk/decode.js';
import { type Scan, scanProgram } from './scan.js';
import { joined } from './texts.js';
import { isTranslatorName, type Translator } from './translators.js';
import { loadParser } from './tree.js';
import { ANY, type Usage } from './usage.js';

const CODE = /(?<!\.d|\.min)\.[cm]?[jt]sx?$/;
/** These are not parsed, but a key that stands in one is in use. */
const TEMPLATE = /\.(vue|svelte|astro|html|mdx|ets)$/;

/** In an order that is the same on every machine. `seen` ends a circle of links. */
function listFiles(path: string, seen: Set<string>): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.isFile() && (CODE.test(path) || TEMPLATE.test(path)) ? [path] : [];
  const real = realpathSync(path);
  if (seen.has(real)) return [];
  seen.add(real);
  return readdirSync(path)
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .sort()
    .flatMap((name) => listFiles(join(path, name), seen));
}

function filesIn(roots: readonly string[]): string[] {
  const files = roots.flatMap((root) => {
    let found: string[];
    try {
      statSync(root);
      found = listFiles(root, new Set());
    } catch (error) {
      const { code, path } = error as NodeJS.ErrnoException;
      throw new UsageError(`${path}: ${code === 'ENOENT' ? 'No such folder' : `Cannot read the folder: ${code}`}`);
    }
    if (!found.length) throw new UsageError(`${root}: No JavaScript or TypeScript here`);
    return found;
  });
  return [...new Set(files)];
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

/** Reads the code below `roots`. With `worthParsing`, only the files whose text matches it. */
export function readUsage(roots: readonly string[], worthParsing?: RegExp): Usage {
  const files = filesIn(roots);
  const parse = loadParser();
  const usage: Usage = { uses: [], scopes: new Set(), mentions: new Set(), faults: [] };
  const scans: Scan[] = [];
  files.forEach((file, index) => {
    showProgress('Reading code', index, files.length);
    try {
      const text = readText(file);
      if (worthParsing && !worthParsing.test(text)) return;
      if (CODE.test(file)) scans.push(scanProgram(file, parse(file, text)));
      else scans.push(scanTemplate(file, text));
    } catch (thrown) {
      const {
        message,
        reason,
        loc,
        line = loc?.line ?? 1,
      } = thrown as Error & { reason?: string; line?: number; loc?: { line: number; column: number } };
      const cause = reason ?? message.replace(/\.? \(\d+:\d+\)$/, '');
      usage.faults.push({
        message: `Cannot read this code: ${cause}`,
        position: { file, line, column: (loc?.column ?? 0) + 1 },
      });
    }
  });
  link(scans, usage);
  return usage;
}

/** Every quoted text is a mention, and one that ends in a dot or goes on with `${` is the start of a computed key. */
function scanTemplate(file: string, text: string): Scan {
  const quoted = Array.from(
    text.matchAll(/(?=(?:'([^'\n]+)'|"([^"\n]+)"|`([^`\n]+)`))/g),
    (match) => match[1] ?? match[2] ?? match[3],
  );
  const starts = quoted.flatMap((own) => /^[\w-][\w.:-]*(?=\$\{)|^[\w-][\w.:-]*\.$/.exec(own)?.[0] ?? []);
  const position = { file, line: 1, column: 1 };
  const use = { prefixes: [''], isScopeOpen: true, isProbe: true, mayHaveContext: true, position };
  const mentions = quoted.map((own) => own.replace(/^app\.(string|plural)\./, ''));
  return { uses: starts.map((start) => ({ ...use, key: start + ANY })), scopes: [], exports: [], mentions };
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
