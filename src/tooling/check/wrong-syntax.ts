import { partsOf } from '../../project/parts.js';
import type { Project } from '../../project/project.js';
import { bearsSignOf, guessSyntax } from '../../project/syntaxes/guess.js';
import { SYNTAXES } from '../../project/syntaxes/index.js';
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

interface Misreading {
  /** The syntax that the messages are in. */
  name: string;
  misread: [locale: string, entry: Entry][];
}

/** Set if a folder's messages are clearly in another syntax than it is read in. */
export async function findMisreading({ documents, setup, source, syntax }: Project): Promise<Misreading | undefined> {
  const own = documents.filter((document) => document.syntax === syntax);
  const { name, evidence, rival } = guessSyntax(own);
  // With no sign but braces, the guess is `icu`, which reads them as every syntax but i18next's and printf does.
  if (rival || name === syntax.name || (!evidence && !/^(i18next|printf|mf2)$/.test(syntax.name))) return undefined;
  const likely = await SYNTAXES[name]();
  const misread: Misreading['misread'] = [];
  let wellRead = 0;
  for (const { locale, entries } of new Set([...source, ...setup.bundles])) {
    for (const entry of entries.values()) {
      if (entry.source.syntax !== syntax) continue;
      const [given, other] = [partsSeen(entry, syntax), partsSeen(entry, likely)];
      if (other > Math.max(given, 0) || bearsSignOf(name, entry.text)) misread.push([locale, entry]);
      else if (given > 0) wellRead += Number(given > other);
    }
  }
  // A single message speaks for itself.
  return misread.length < 2 || misread.length <= 2 * wellRead ? undefined : { name, misread };
}

/** One finding in place of all that a misreading would give. */
export async function findWrongSyntax(project: Project): Promise<Finding | undefined> {
  const { name, misread } = (await findMisreading(project)) ?? {};
  if (!misread) return undefined;
  const { config, syntax } = project;
  const [locale, { key, source: home }] = misread[0];
  const message = `This and ${misread.length - 1} more messages are in the syntax ${name}, not ${syntax.name}: ${config.file ? `set "syntax" to "${name}"` : `pass --syntax ${name}`}`;
  return { code: 'syntax', locale, key, message, locate: () => home.locate?.(key) as Position };
}
