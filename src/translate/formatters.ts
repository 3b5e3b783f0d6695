import { Cache } from '../locale-data/cache.js';
import { type FormatName, type FormatOptions, PLURAL_CATEGORIES } from './model.js';
import { merged } from './values.js';

export interface Formatter {
  format(value: unknown, unit?: unknown): string;
}

export interface Plurals {
  select(count: number): string;
  resolvedOptions(): { pluralCategories: readonly string[] };
}

/** What the catalog needs of an `Intl`: this package's, or the host's. */
export interface Binding {
  service(name: FormatName | 'PluralRules'): unknown;
  defaultLocale(): string;
}

type Service = new (locales: string | string[], options?: FormatOptions) => unknown;

/** Shares formatters between the messages of a catalog. */
export class Formatters {
  private readonly made = new Cache<string, unknown>(500);

  constructor(
    private readonly binding: Binding,
    private readonly timeZone?: string,
  ) {}

  get(name: FormatName, locale: string, options?: FormatOptions): Formatter {
    const zoned = name === 'DateTimeFormat' ? merged({ timeZone: this.timeZone }, options) : options;
    return this.instance(name, locale, zoned, zoned ? JSON.stringify(zoned) : '') as Formatter;
  }

  /** A language whose rules CLDR lacks gets those of English, not those of whichever machine runs the code. */
  plurals(locale: string, type = 'cardinal'): Plurals {
    return this.instance('PluralRules', [locale, 'en'], { type }, type) as Plurals;
  }

  /** In CLDR's order, which older hosts do not keep. */
  categories(locale: string, type?: string): string[] {
    const used = this.plurals(locale, type).resolvedOptions().pluralCategories;
    return PLURAL_CATEGORIES.filter((category) => used.indexOf(category) >= 0);
  }

  private instance(
    name: FormatName | 'PluralRules',
    locales: string | string[],
    options: FormatOptions | undefined,
    optionsId: string,
  ): unknown {
    const id = name + (typeof locales === 'string' ? locales : locales[0]) + optionsId;
    let instance = this.made.get(id);
    if (!instance) {
      const Service = this.binding.service(name) as Service | undefined;
      if (!Service) throw new TypeError(`This engine has no Intl.${name}`);
      instance = new Service(locales, options);
      this.made.set(id, instance);
    }
    return instance;
  }
}
