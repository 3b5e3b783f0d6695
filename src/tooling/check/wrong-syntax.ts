import type { Project } from '../../cli/project.js';
import { SYNTAXES } from '../../project/formats/index.js';
import { partsOf } from '../../project/parts.js';
import { detectSyntax } from '../../project/syntaxes/guess.js';
import { type Entry, parseText } from '../../translate/catalog/text-bundle.js';
import type { Position } from '../../translate/message/error.js';
import type { Syntax } from '../../translate/message/syntax.js';
import type { Finding } from './finding.js';

/** How many parts a syntax sees in a text, beyond text and tags. -1 if it is broken. */
function partsSeen({ key, text }: Entry, syntax: Syntax): number {
  try {
    return [...partsOf(parseText(syntax, text, { key }))].filter(
      (part) => typeof part !== 'string' && part.kind !== 'tag',
    ).length;
  } catch {
    return -1;
  }
}

/** One finding for a folder whose messages are clearly in another syntax than the call names. */
export async function findWrongSyntax({ files, setup, source, syntax }: Project): Promise<Finding | undefined> {
  const own = files.filter((file) => file.source.syntax === syntax);
  const { name, doubt } = detectSyntax(
    own.map((file) => ({ ...file.source, locale: file.locale, syntax: undefined, plain: undefined })),
  );
  if (doubt || name === syntax.name) return undefined;
  const likely = await SYNTAXES[name]();
  const misread: [locale: string, entry: Entry][] = [];
  let wellRead = 0;
  for (const { locale, entries } of new Set([...source, ...setup.bundles])) {
    for (const entry of entries.values()) {
      if (entry.source.syntax !== syntax) continue;
      const [given, other] = [partsSeen(entry, syntax), partsSeen(entry, likely)];
      if (other > Math.max(given, 0)) misread.push([locale, entry]);
      else if (given > 0) wellRead += Number(given > other);
    }
  }
  // A single message speaks for itself.
  if (misread.length < 2 || misread.length <= 2 * wellRead) return undefined;
  const [locale, { key, source: home }] = misread[0];
  const message = `This and ${misread.length - 1} more messages are in the syntax ${name}, not ${syntax.name}: pass --syntax ${name}`;
  return { code: 'syntax', locale, key, message, locate: () => home.locate?.(key) as Position };
}
