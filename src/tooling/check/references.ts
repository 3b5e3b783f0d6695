import type { FolderBundle } from '../../project/folder-bundle.js';
import { fixedText } from '../../project/parts.js';
import type { Entry } from '../../translate/catalog/text-bundle.js';
import { MAX_NESTING } from '../../translate/message/limits.js';
import type { Reference } from '../../translate/message/model.js';
import type { Analysis } from './analysis.js';
import type { MessageFinding } from './finding.js';

/** References of a locale's messages that lead nowhere, in a circle, or too deep. */
export function checkReferences(
  analysis: Analysis,
  bundle: FolderBundle,
  referring: readonly Entry[],
): MessageFinding[] {
  const findings: MessageFinding[] = [];
  const done = new Set<Entry>();
  const path: { entry: Entry; offset?: number }[] = [];
  const isOwn = (entry: Entry): boolean => bundle.entries.get(entry.key) === entry;

  function targetsOf(entry: Entry, reference: Reference): Entry[] {
    const key = fixedText(reference.key);
    const passes = (...names: string[]): boolean => reference.values.some(({ name }) => names.includes(name));
    if (key === undefined || passes('context')) return [];
    const target = analysis.resolve(key, reference.prefixes);
    if (!target && isOwn(entry) && reference.defaultText === undefined) {
      findings.push({
        code: 'missing-reference',
        key: entry.key,
        offset: reference.offset,
        message: `It refers to '${key}', which does not exist`,
      });
    }
    // A plural form may use another form of its own key, by passing another count.
    return !target || (target.unit.forms && target.unit.entries.includes(entry) && passes('count', '.n'))
      ? []
      : target.entries;
  }

  function visit(entry: Entry): void {
    const { references } = analysis.outline(entry);
    if (!references.length || done.has(entry)) return;
    const start = path.findIndex((step) => step.entry === entry);
    if (start >= 0 || path.length >= MAX_NESTING) {
      const steps = path.slice(Math.max(start, 0));
      const own = steps.find((step) => isOwn(step.entry));
      const circle = [...steps.map((step) => step.entry.key), entry.key].join(' → ');
      const message =
        start >= 0 ? `The references form a cycle: ${circle}` : `Over the limit of ${MAX_NESTING} nested messages`;
      if (own) findings.push({ code: start >= 0 ? 'cycle' : 'limit', key: own.entry.key, offset: own.offset, message });
      return;
    }
    for (const reference of references) {
      path.push({ entry, offset: reference.offset });
      for (const target of targetsOf(entry, reference)) visit(target);
      path.pop();
    }
    done.add(entry);
  }

  for (const entry of referring) visit(entry);
  return findings;
}
