/** The tools find a key by the runtime's own steps, so that they cannot come to another message than `t` does. */
import { spellingIn } from '../translate/catalog/bundle.js';
import { forEachText } from '../translate/catalog/source.js';
import type { FolderBundle } from './folder-bundle.js';
import type { Project } from './project.js';
import { stemOf } from './units.js';

export interface Found {
  bundle: FolderBundle;
  /** As the bundle lists it. */
  key: string;
}

/** The message that a reader of `chain` gets for the first of `paths` that leads to one. */
export function lookUpKey(
  { config }: Project,
  chain: readonly FolderBundle[],
  paths: readonly string[],
): Found | undefined {
  for (const path of paths) {
    for (const bundle of chain) {
      const spelling = spellingIn(bundle, path, config.defaultNamespace);
      if (spelling !== undefined) return { bundle, key: bundle.listedKeyOf(spelling) };
    }
  }
  return undefined;
}

/** The keys that the source language has with no text, as where the keys are the source texts. */
export function untranslatedKeys({ source: chain }: Project): Set<string> {
  const keys = new Set<string>();
  for (const source of chain.flatMap((bundle) => bundle.documents)) {
    const note = (key: string, text: string, arrayLength: number): void => {
      if (!text) keys.add(key).add(stemOf({ key, arrayLength, source }) ?? key);
    };
    forEachText(source, note, () => undefined);
  }
  return keys;
}
