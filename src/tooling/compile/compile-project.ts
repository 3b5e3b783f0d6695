import type { FolderBundle } from '../../project/folder-bundle.js';
import type { Project } from '../../project/project.js';
import { REST } from '../../translate/catalog/split/groups.js';
import type { TranslationError } from '../../translate/message/error.js';
import { Analysis } from '../check/analysis.js';
import { declareMessages } from '../types/declarations.js';
import { chooseGroups, fileNamesOf, groupsReached } from './groups.js';
import { indexDeclarations, indexModule } from './index-module.js';
import { dataImports } from './locale-data.js';
import { lowerProject, type Messages } from './lower.js';
import { Memory } from './memory.js';
import { modelModule } from './model-module.js';
import type { Service } from './needs.js';
import { packedModule } from './packed-module.js';
import { type Piece, shownOf, toPieces } from './pieces.js';
import { routesOf } from './routes.js';

/** With any error there are no files. */
export interface Compilation {
  /** By name, the index last. */
  files: Map<string, string>;
  errors: TranslationError[];
  /** The broken translations that were left out. */
  skipped: TranslationError[];
}

/** Below this many characters of the source's module, the code that unpacks would weigh more than packing saves. */
const WORTH_PACKING = 4000;

/** Turns the lowered messages of a project into its files. */
class Layout {
  private readonly isSplit: boolean;
  private readonly groups: ReadonlySet<string>;
  private readonly pieces: ReadonlyMap<FolderBundle, ReadonlyMap<string, Piece>>;
  private readonly services: ReadonlySet<Service>;

  constructor(
    private readonly project: Project,
    private readonly lowered: ReadonlyMap<FolderBundle, Messages>,
    private readonly memory: Memory,
  ) {
    const { split, eager, services = [] } = project.config.compile ?? {};
    const source = project.source.map((bundle) => this.messagesOf(bundle));
    // What is all imported at once gains nothing from being split.
    this.isSplit = !!split && !eager;
    const names = split && this.isSplit ? chooseGroups(project, source, split) : [];
    this.groups = memory.recall('groups', names, () => new Set(names));
    this.pieces = new Map(
      Array.from(lowered, ([bundle, messages]) => [
        bundle,
        memory.recall(`pieces ${bundle.locale}`, [messages, this.groups], () =>
          toPieces(bundle.locale, messages, this.groups, memory),
        ),
      ]),
    );
    const used = new Set(this.allPieces().flatMap(({ needs }) => [...needs.services]));
    // One class shows all numbers, and the whole one knows a locale only by its whole data.
    const hasWhole = used.has('NumberFormat') || services.includes('number-format');
    if (hasWhole && used.delete('PlainNumberFormat')) used.add('NumberFormat');
    this.services = used;
  }

  files(): Map<string, string> {
    const { setup, source, config } = this.project;
    const sample = this.messagesOf(source[0]);
    const isPacked = this.memory.recall('packing', [sample], () => modelModule(sample, []).length >= WORTH_PACKING);
    const files = new Map(
      setup.bundles.flatMap((bundle) =>
        this.isSplit ? this.splitLocale(bundle) : [this.wholeLocale(bundle, isPacked)],
      ),
    );
    const origins = [...source.flatMap(({ documents }) => documents.map(({ origin }) => origin)), this.project.syntax];
    const types = (): string => indexDeclarations(declareMessages(new Analysis(this.project, source)));
    files.set('index.d.ts', this.memory.recall('types', origins, types));
    const lineages = setup.bundles.map(({ locale, inherit, isDefault }) => [locale, inherit, isDefault].join());
    const fallback = config.source ?? 'en';
    const index = indexModule(this.project, {
      needs: this.allPieces().map(({ needs }) => needs),
      services: [...this.services].sort(),
      routes: this.memory.recall('routes', lineages, () => routesOf(setup)),
      fallback: setup.chainFor(fallback).length ? fallback : source[0].locale,
      eager: (this.isSplit ? [] : config.compile?.eager ? setup.bundles : source).map(({ locale }) => locale),
      groups: this.isSplit ? this.referredGroups() : undefined,
    });
    return files.set('index.js', index);
  }

  private messagesOf(bundle: FolderBundle): Messages {
    return this.lowered.get(bundle) as Messages;
  }

  private allPieces(): Piece[] {
    return [...this.pieces.values()].flatMap((pieces) => [...pieces.values()]);
  }

  private shown(bundle: FolderBundle, group: string): Piece[] {
    const { setup, source } = this.project;
    const locales = new Set([bundle, ...setup.chainFor(bundle.locale), ...source]);
    const chain = Array.from(locales, (own) => this.pieces.get(own)?.get(group) as Piece);
    return this.memory.recall(`shown ${bundle.locale} ${group}`, chain, () => shownOf(chain));
  }

  /** Numbers and dates follow the reader, so a locale needs data for the messages that it falls back to as well. */
  private dataOf(locale: string, shown: readonly Piece[]): string[] {
    const { intl, regions = false, services: asked = [] } = this.project.config.compile ?? {};
    const used = shown.flatMap(({ needs }) => [...needs.services]);
    const own = new Set(used.map((service) => (this.services.has(service) ? service : 'NumberFormat')));
    const services = intl === 'host' ? [] : [...own].sort();
    return this.memory.recall(`data ${locale}`, services, () => dataImports(locale, services, asked, regions));
  }

  private wholeLocale(bundle: FolderBundle, isPacked: boolean): [string, string] {
    const name = `${bundle.locale}.js`;
    const messages = this.messagesOf(bundle);
    const imports = this.dataOf(bundle.locale, this.shown(bundle, REST));
    const write = (): string => (isPacked ? packedModule({ messages, imports }) : modelModule(messages, imports));
    return [name, this.memory.recall(name, [messages, imports, isPacked], write)];
  }

  private splitLocale(bundle: FolderBundle): [string, string][] {
    const { locale } = bundle;
    const shown = new Map([REST, ...this.groups].map((group) => [group, this.shown(bundle, group)]));
    const files = new Map(
      Array.from(fileNamesOf([...this.groups]), ([group, name]) => [group, `${locale}.${name}.js`] as const).filter(
        ([group]) => shown.get(group)?.some(({ messages }) => messages.size),
      ),
    );
    const moduleOf = (group: string, name: string, imports?: string[], groups?: typeof files): [string, string] => {
      const pieces = shown.get(group) as Piece[];
      const write = (): string => {
        const [{ messages }, ...others] = pieces;
        const fallbacks = new Map(others.flatMap((own) => (own.messages.size ? [[own.locale, own.messages]] : [])));
        return packedModule({ messages, fallbacks, imports, groups });
      };
      return [name, this.memory.recall(name, [pieces, imports, groups && JSON.stringify([...groups])], write)];
    };
    const rest = moduleOf(REST, `${locale}.js`, this.dataOf(locale, [...shown.values()].flat()), files);
    return [...Array.from(files, ([group, name]) => moduleOf(group, name)), rest];
  }

  /** For each group, the others that its messages refer to in any locale. */
  private referredGroups(): Map<string, string[]> {
    const referred = new Map([REST, ...this.groups].map((group) => [group, new Set<string>()]));
    for (const [bundle, pieces] of this.pieces) {
      const has = (key: string): boolean =>
        [bundle, ...this.project.source].some((own) => this.messagesOf(own).has(key));
      for (const [group, { needs }] of pieces) {
        for (const other of needs.references.flatMap((reference) => groupsReached(reference, this.groups, has)))
          if (other !== group && other !== REST) referred.get(group)?.add(other);
      }
    }
    return new Map(Array.from(referred, ([group, others]) => [group, [...others].sort()]));
  }
}

/** A `memory` serves the compilations of one `Config`. */
export function compileProject(project: Project, memory = new Memory()): Compilation {
  const { messages, errors, skipped } = lowerProject(project, project.config.compile?.skipBroken ?? false, memory);
  return { files: errors.length ? new Map() : new Layout(project, messages, memory).files(), errors, skipped };
}
