import { untranslatedKeys } from '../../project/look-up.js';
import type { Unit } from '../../project/units.js';
import type { Position } from '../../translate/message/error.js';
import { spellingsOf } from '../../translate/message/spellings.js';
import { withDefaultNamespace } from '../sources/default-namespace.js';
import { defaultTextsOf } from '../sources/default-texts.js';
import { intendedKey, pathsOf } from '../sources/paths.js';
import { ANY, type KeyUse, type Usage, whyUnknown } from '../sources/usage.js';
import { Analysis } from './analysis.js';
import type { Finding } from './finding.js';
import { withoutContext } from './known-keys.js';

/** Whether a key starts and ends as the pattern does, and has its other known pieces in between. */
function fits(key: string, pieces: readonly string[]): boolean {
  if (!key.startsWith(pieces[0])) return false;
  let at = pieces[0].length;
  for (const piece of pieces.slice(1, -1)) {
    const found = key.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return key.slice(at).endsWith(pieces[pieces.length - 1]);
}

/** The units of the source that the code reaches. */
class Reach {
  readonly units = new Set<Unit>();
  private readonly byPattern = new Map<string, Unit[]>();
  private readonly contexts = new Map<string, Unit[]>();

  constructor(private readonly source: Analysis) {
    for (const unit of source.units().values()) {
      const stem = withoutContext(unit);
      if (stem !== undefined && !this.contexts.get(stem)?.push(unit)) this.contexts.set(stem, [unit]);
    }
  }

  /** Returns whether the pattern leads to any. */
  add(pattern: string, mayHaveContext = false, prefixes: readonly string[] = []): boolean {
    const found = pattern.includes(ANY)
      ? this.matching(pattern)
      : [this.source.resolve(pattern, prefixes)?.unit ?? []].flat();
    const stems = mayHaveContext ? [...this.spellingsOf(pattern), ...found.map(({ key }) => key)] : [];
    const all = found.concat(stems.flatMap((stem) => this.contexts.get(stem) ?? []));
    for (const unit of all) this.units.add(unit);
    return all.length > 0;
  }

  /** A set is walked to its end even while it grows, so this follows references to any depth. */
  followReferences(): void {
    for (const { entries } of this.units) {
      for (const { key, prefixes } of entries.flatMap((entry) => this.source.outline(entry).references)) {
        const pattern = key.map((part) => (typeof part === 'string' ? part : ANY)).join('');
        this.add(pattern, true, prefixes);
        if (pattern.includes(ANY)) for (const prefix of prefixes) this.add(prefix + pattern, true);
      }
    }
  }

  private spellingsOf(pattern: string): string[] {
    return [...new Set(spellingsOf(pattern, this.source.project.config.defaultNamespace))];
  }

  private matching(pattern: string): Unit[] {
    let units = this.byPattern.get(pattern);
    if (!units) {
      const spellings = this.spellingsOf(pattern).map((own) => own.split(ANY));
      units = [...this.source.units().values()].filter(({ key }) => spellings.some((pieces) => fits(key, pieces)));
      this.byPattern.set(pattern, units);
    }
    return units;
  }
}

/** Keys that the code uses and the source lacks, and the reverse. */
export function checkCode(given: Analysis, usage: Usage, notes: string[]): Finding[] {
  const { uses, scopes, mentions, faults, generated } = usage;
  notes.push(...usage.notes);
  const project = withDefaultNamespace(given.project, usage, notes);
  const source = project === given.project ? given : new Analysis(project, given.chain);
  const { locale } = source.chain[0];
  const findings = faults.map(
    ({ message, position }): Finding => ({ code: 'invalid-file', message, locate: () => position }),
  );
  const reach = new Reach(source);
  const fallbacks = usage.fallbackNamespaces.map((namespace) => `${namespace}.`);
  const empty = untranslatedKeys(project);
  const pathsTried = (use: KeyUse): string[] =>
    pathsOf(use, project, [...use.prefixes, ...fallbacks, ...(use.isScopeOpen ? scopes : [])]);
  for (const use of uses) {
    const paths = pathsTried(use);
    const isFound = paths.filter((path) => reach.add(path, use.mayHaveContext) || empty.has(path)).length > 0;
    if (isFound || use.isProbe || paths.some((path) => path.includes(ANY))) continue;
    const hint = defaultTextsOf(use, usage, project).some(([, text]) => !text.includes(ANY))
      ? ': anyintl extract adds it'
      : '';
    const message = `The code uses this key, but ${locale} lacks it${hint}`;
    findings.push({
      code: 'undefined-key',
      locale,
      key: intendedKey(use, project),
      message,
      locate: () => use.position,
    });
  }
  const groups = new Set(scopes).add(`${project.config.defaultNamespace ?? 'translation'}.`);
  for (const unit of source.units().values()) if (isMentioned(unit, mentions, groups)) reach.units.add(unit);
  reach.followReferences();

  const open = uses.find((use) => pathsTried(use).some((path) => !path.replaceAll(ANY, '')))?.position;
  if (generated) notes.push(`No key is called unreferenced. ${whyUnknown(generated)}`);
  else if (open) notes.push(`No key is called unreferenced, since the one at ${open.file}:${open.line} could be any`);
  for (const unit of faults.length || generated ? [] : source.units().values()) {
    if (reach.units.has(unit)) continue;
    const locate = (): Position => unit.bundle.locate(unit.entries[0].key) as Position;
    findings.push({
      code: 'unreferenced-key',
      locale: unit.bundle.locale,
      key: unit.key,
      message: 'No code uses this key',
      locate,
    });
  }
  return findings;
}

/** A key that stands in the code as a text may get to a translator by a way that cannot be followed. */
function isMentioned({ key }: Unit, mentions: ReadonlySet<string>, scopes: ReadonlySet<string>): boolean {
  if (mentions.has(key) || mentions.has(key.replace('.', ':'))) return true;
  for (let end = key.indexOf('.') + 1; end > 0; end = key.indexOf('.', end) + 1) {
    const group = key.slice(0, end);
    if (scopes.has(group) && mentions.has(key.slice(end))) return true;
  }
  return false;
}
