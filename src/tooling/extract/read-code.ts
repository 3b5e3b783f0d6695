import type { Progress } from '../progress.js';
import type { Scan } from '../sources/file-scan.js';
import { LIBRARIES } from '../sources/libraries/index.js';
import { readUsage } from '../sources/read-usage.js';
import { isTranslatorName } from '../sources/translator.js';
import { ANY, type KeyUse, type Usage } from '../sources/usage.js';

/** Parses only the files that can bring a default. */
export const readDefaults = (sources: readonly string[], onProgress?: Progress): Usage =>
  readUsage(sources, onProgress, (text) => LIBRARIES.some((library) => library.mayBringDefault?.(text)));

/** A search for quoted text finds only the starts of keys, which shows no call. */
const isCall = ({ key, isProbe }: KeyUse): boolean => !(isProbe && key.endsWith(ANY));

/** Until all files are read, any imported function may turn out to be a translator. */
const isSureCall = (use: Scan['uses'][number]): boolean =>
  isCall(use) && (use.imported === undefined || isTranslatorName(use.imported));

/** Tells code that has no defaults from code that was not understood. It parses no further than the first call. */
export function hasCalls(sources: readonly string[], withDefaults: Usage): boolean {
  if (withDefaults.uses.some(isCall)) return true;
  return readUsage(sources, undefined, (_, scans) => !scans.at(-1)?.uses.some(isSureCall)).uses.some(isCall);
}
