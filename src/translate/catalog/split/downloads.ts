import type { Bundle, Setup } from '../bundle.js';
import type { Fetch } from '../catalog.js';
import type { SplitIndex } from '../compiled-format.js';
import { groupOf, REST } from './groups.js';
import type { LocaleModules } from './locale-modules.js';

/** Knows which modules a reader needs for some groups. */
export class Downloads {
  readonly modules = new Map<string, LocaleModules>();
  /** The groups that come with every load. */
  readonly asked = new Set<string>();
  /** Any key may lie in the default namespace, so that comes with the locale. */
  private readonly always: string[];
  private readonly groups: Map<string, readonly string[]>;

  constructor(
    private readonly index: SplitIndex,
    private readonly setup: Setup,
    defaultNamespace: string,
  ) {
    this.groups = new Map(Object.keys(index.groups).map((name) => [name, index.groups[name]]));
    this.always = [REST, this.groupOf(defaultNamespace)];
  }

  groupOf(key: string): string {
    return groupOf(this.groups, key);
  }

  /** The groups that hold the keys of some scopes. A listed group may lie inside another scope. */
  groupsOf(scopes: readonly string[]): string[] {
    const inner = Array.from(this.groups.keys()).filter((name) => scopes.some((scope) => name.startsWith(scope + '.')));
    return scopes.map((scope) => this.groupOf(scope)).concat(inner);
  }

  chainFor(tag: string, fallback: string): Bundle[] {
    return Array.from(new Set(this.setup.chainFor(tag).concat(this.setup.chainFor(fallback))));
  }

  /** A locale's modules have what its reader falls back to as well. So they are enough, unless the chain is another. */
  modulesFor(chain: readonly Bundle[]): LocaleModules[] {
    const locales = Array.from(new Set(chain.map(({ locale }) => locale))).filter((own) => this.modules.has(own));
    const usual = this.chainFor(locales[0] || '', this.index.fallbackLocale as string);
    const isUsual = locales.every((locale, i) => locale === usual[i]?.locale);
    return locales.slice(0, isUsual ? 1 : undefined).map((locale) => this.modules.get(locale) as LocaleModules);
  }

  /** What has yet to arrive of some groups, of those that they refer to, and of the rest. */
  missing(modules: readonly LocaleModules[], groups: readonly string[]): Fetch[] {
    const wanted = new Set(this.always.concat(groups));
    const fetches: Fetch[] = [];
    // A set is walked to its end even while it grows.
    wanted.forEach((group) => {
      for (const other of this.groups.get(group) || []) wanted.add(other);
      for (const own of modules) if (!own.arrived.has(group)) fetches.push(() => own.fetch(group));
    });
    return fetches;
  }
}
