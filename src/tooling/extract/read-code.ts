import type { Progress } from '../progress.js';
import type { Scan } from '../sources/file-scan.js';
import { LIBRARIES } from '../sources/libraries/index.js';
import { readUsage } from '../sources/read-usage.js';
import { isTranslatorName } from '../sources/translator.js';
import { ANY, type Usage } from '../sources/usage.js';

/** Parses only the files that can bring a default. */
export const readDefaults = (sources: readonly string[], onProgress?: Progress): Usage =>
  readUsage(sources, onProgress, (text) => LIBRARIES.some((library) => library.mayBringDefault?.(text)));

/** Any imported function may turn out to be a translator, and a search finds only the starts of keys. */
const asksForKey = ({ key, imported, isProbe }: Scan['uses'][number]): boolean =>
  (imported === undefined || isTranslatorName(imported)) && !(isProbe && key.endsWith(ANY));

/** Tells code that has no defaults from code that was not understood. It parses no further than the first call. */
export function holdsMessages(sources: readonly string[]): boolean {
  const usage = readUsage(sources, undefined, (_, scans) => !scans.at(-1)?.uses.some(asksForKey));
  return usage.uses.some((use) => asksForKey({ ...use, imported: undefined }));
}
