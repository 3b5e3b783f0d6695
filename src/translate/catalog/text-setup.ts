import { Cache } from '../../locale-data/cache.js';
import { TranslationError } from '../message/error.js';
import { CORE, withFeature } from '../message/features.js';
import type { Binding } from '../message/formatters.js';
import type { Message, Values } from '../message/model.js';
import type { Feature } from '../message/scope.js';
import type { Syntax } from '../message/syntax.js';
import { TEXT_FEATURES } from '../message/text-features.js';
import { isObject } from '../message/values.js';
import type { Report, Setup } from './bundle.js';
import { isRightToLeft } from './lineage.js';
import { bySyntax } from './mixed-calls.js';
import { normalizeTag, respell } from './names.js';
import { chainFor } from './negotiate.js';
import { type Source, toSource } from './source.js';
import { parseText, TextBundle } from './text-bundle.js';

/** What `import('./de.json')` resolves to holds the messages as its default export. */
function unwrapModule(loaded: Values): Values {
  const inner = loaded.default;
  if (!isObject(inner)) return loaded;
  // Bundlers export the file's top-level keys beside it.
  const isModule =
    loaded.__esModule ||
    Object.prototype.toString.call(loaded) === '[object Module]' ||
    Object.keys(loaded).every((name) => name === 'default' || loaded[name] === inner[name]);
  return isModule ? inner : loaded;
}

/** A catalog whose messages are texts. It is handed its syntaxes, of which the first is the default. */
export class TextSetup implements Setup {
  bundles: TextBundle[] = [];
  features = TEXT_FEATURES.reduce(withFeature, CORE);
  /** That of default messages, and of messages that are added without one. */
  syntax!: Syntax;
  readonly isRightToLeft = isRightToLeft;
  readonly respell = respell;
  readonly toLocale = normalizeTag;
  /** The ways in which its syntaxes read a call. */
  private readonly callings = new Set<Feature['translate']>();
  private readonly defaults = new Cache<string, Message>(2000);

  constructor(
    readonly binding: Binding,
    private readonly syntaxes: readonly Syntax[],
    syntax: unknown = syntaxes[0],
  ) {
    this.useSyntax(this.requireSyntax(syntax));
  }

  useSyntax(syntax: Syntax): void {
    this.syntax = syntax;
    this.defaults.clear();
    this.bringFeature(syntax);
  }

  open(locale: string, report: Report, isLazy: boolean, choice: unknown): (messages: unknown) => void {
    const syntax = choice ? this.requireSyntax(choice) : undefined;
    if (isLazy) this.bundle(locale, report);
    return (tree) => {
      if (!isObject(tree) || typeof tree.then === 'function') {
        const reason = `The messages of ${locale} must be an object, or a function that loads one`;
        throw new TranslationError('invalid-file', reason, { locale });
      }
      this.add(locale, toSource(isLazy ? unwrapModule(tree) : tree, syntax || this.syntax, this.syntaxes), report);
    };
  }

  add(locale: string, source: Source, report: Report): void {
    this.bundle(locale, report).add(source);
    this.bringFeature(source.syntax);
  }

  bundle(locale: string, report: Report): TextBundle {
    const { bundles } = this;
    return (
      bundles.find((bundle) => bundle.locale === locale) ||
      bundles[bundles.push(new TextBundle(locale, report, (tag) => this.chainFor(tag))) - 1]
    );
  }

  chainFor(tag: string): TextBundle[] {
    return chainFor(this.bundles, tag);
  }

  parse(text: string): Message {
    return this.defaults.get(text) || this.defaults.set(text, parseText(this.syntax, text, { key: '' }));
  }

  private bringFeature({ feature }: Syntax): void {
    if (feature) this.features = withFeature(this.features, feature);
    const [first] = Array.from(this.callings.add(feature?.translate)).filter(Boolean);
    if (first && this.callings.size > 1) this.features = withFeature(this.features, { translate: bySyntax(first) });
  }

  private requireSyntax(choice: unknown): Syntax {
    const syntax =
      isObject(choice) && choice.parse
        ? (choice as unknown as Syntax)
        : this.syntaxes.find(({ name }) => name === choice);
    if (syntax) return syntax;
    const names = this.syntaxes.map(({ name }) => name).join(', ');
    throw new RangeError(`syntax is '${choice}', not one of ${names}, or one imported from anyintl/translate/<name>`);
  }
}
