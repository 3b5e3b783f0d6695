import { Cache } from '../locale-data/cache.js';
import { Bundle, type Report } from './bundle.js';
import { shorten, TranslationError } from './error.js';
import { type Binding, Formatters } from './formatters.js';
import { type Negotiated, negotiate, pluralRuleOf } from './negotiate.js';
import { Renderer } from './renderer.js';
import { parsePluralRule } from './syntaxes/translated-plural.js';
import { normalizeTag } from './tags.js';

/** The catalog as one reader sees it. */
export interface View extends Negotiated {
  text: Renderer;
  html: Renderer;
  rich: Renderer;
}

/** Which of an array's forms a count takes, from 1. */
export type FormChooser = (count: number, forms: number) => number;

export function requireTag(name: string): string {
  const tag = normalizeTag(name);
  if (tag) return tag;
  throw new TranslationError('invalid-locale', `'${shorten(String(name))}' is no locale such as 'pt' or 'pt-BR'`);
}

/** A catalog's messages, and all that is derived from them. */
export class Store {
  bundles: Bundle[] = [];
  /** Counts changes, so that translators notice them. */
  version = 0;
  formatters!: Formatters;
  private views!: Cache<string, View>;
  private choosers!: Map<Bundle, FormChooser>;
  private thrownByHandler: unknown = this;

  constructor(
    readonly binding: Binding,
    readonly fallback: string,
    private readonly timeZone: string | undefined,
    private readonly onError: Report,
  ) {
    this.changed();
  }

  changed(): void {
    this.version++;
    // A lazy locale often brings its locale data along, so formatters are made anew too.
    this.formatters = new Formatters(this.binding, this.timeZone);
    this.views = new Cache(200);
    this.choosers = new Map();
  }

  bundle(locale: string): Bundle {
    const { bundles } = this;
    return (
      bundles.find((bundle) => bundle.locale === locale) ||
      bundles[bundles.push(new Bundle(locale, (error) => this.report(error))) - 1]
    );
  }

  viewFor(tags: readonly string[]): View {
    const negotiated = negotiate(this.bundles, tags, this.fallback);
    const id = `${negotiated.locale} ${negotiated.reader}`;
    let view = this.views.get(id);
    if (!view) {
      const text = new Renderer(this, negotiated, 'text');
      const html = new Renderer(this, negotiated, 'html');
      const rich = new Renderer(this, negotiated, 'rich');
      view = { locale: negotiated.locale, reader: negotiated.reader, chain: negotiated.chain, text, html, rich };
      this.views.set(id, view);
    }
    return view;
  }

  /** By the locale's `plural` rule, else by its CLDR categories in order, the last form serving those left over. */
  formChooser(bundle: Bundle): FormChooser {
    let chooser = this.choosers.get(bundle);
    if (!chooser) {
      const rule = pluralRuleOf(this.bundles, bundle);
      if (rule) chooser = parsePluralRule(rule);
      else {
        const categories = this.formatters.categories(bundle.locale);
        const plurals = this.formatters.plurals(bundle.locale);
        chooser = (count, forms) => Math.min(categories.indexOf(plurals.select(count)) + 1, forms);
      }
      this.choosers.set(bundle, chooser);
    }
    return chooser;
  }

  report(error: TranslationError): void {
    const { onError } = this;
    try {
      onError(error);
    } catch (thrown) {
      this.thrownByHandler = thrown;
      throw thrown;
    }
  }

  /** Whether `onError` threw this, which is the one thing that a translator lets through. */
  isStrict(thrown: unknown): boolean {
    return thrown === this.thrownByHandler;
  }
}
