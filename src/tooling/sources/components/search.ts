import { emptyScan, type Scan } from '../file-scan.js';
import { ANY } from '../usage.js';

/** Every quoted text is a mention, and one that ends in a dot or goes on with `${` is the start of a computed key. */
export function searchText(file: string, text: string): Scan {
  const quoted = Array.from(
    text.matchAll(/(?=(?:'([^'\n]+)'|"([^"\n]+)"|`([^`\n]+)`))/g),
    (match) => match[1] ?? match[2] ?? match[3],
  );
  const starts = quoted.flatMap((own) => /^[\w-][\w.:-]*(?=\$\{)|^[\w-][\w.:-]*\.$/.exec(own)?.[0] ?? []);
  const position = { file, line: 1, column: 1 };
  const use = { prefixes: [''], namespaces: [], isScopeOpen: true, isProbe: true, mayHaveContext: true, position };
  const mentions = quoted.map((own) => own.replace(/^app\.(string|plural)\./, ''));
  return { ...emptyScan(), uses: starts.map((start) => ({ ...use, key: start + ANY })), mentions };
}
