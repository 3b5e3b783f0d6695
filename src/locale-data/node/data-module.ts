import type { Registration } from '../registry.js';

const BEFORE_TEXT = ',function(){return';
const EMPTY_CALL = 'registerEmpty(';

/**
 * What a data module would register. Its last line is one call, whose arguments are JSON but for the function around
 * the text. Reading it as text is synchronous everywhere, and works inside test runners that have their own modules.
 */
export function parseDataModule(source: string): Registration | undefined {
  const opening = source.indexOf(BEFORE_TEXT);
  if (opening < 0) return undefined;
  const start = source.lastIndexOf('(', opening) + 1;
  const [, , parent]: string[] = JSON.parse(`[${source.slice(start, opening)}]`);
  return { parent, text: () => JSON.parse(source.slice(opening + BEFORE_TEXT.length, source.lastIndexOf('}'))) };
}

/** The shared packs that a service's module registers as empty, by the paths that their modules would have. */
export function parseEmptyPacks(source: string): Map<string, Registration> {
  const packs = new Map<string, Registration>();
  for (const line of source.split('\n').filter((line) => line.startsWith(EMPTY_CALL))) {
    const [kind, tag, parent]: string[] = JSON.parse(`[${line.slice(EMPTY_CALL.length, line.lastIndexOf(')'))}]`);
    packs.set(`packs/${kind}/${tag}.js`, { parent, text: () => '' });
  }
  return packs;
}
