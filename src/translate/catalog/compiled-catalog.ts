import { Fault, TranslationError } from '../message/error.js';
import { CORE, withFeature } from '../message/features.js';
import type { Message, Values } from '../message/model.js';
import type { Feature } from '../message/scope.js';
import { merged, property } from '../message/values.js';
import type { Bundle, Setup } from './bundle.js';
import { BoundCatalog } from './catalog.js';
import { leadingTag } from './tags.js';
import type { AnyMessages, CatalogOptions } from './types.js';

/** The version of what `anyintl compile` writes. A later release must go on reading the earlier ones. */
export const COMPILED_FORMAT = 1;

export type CompiledOptions = Omit<CatalogOptions, 'messages' | 'syntax'>;
export type CompiledCatalog<Messages = AnyMessages> = BoundCatalog<Messages>;

/** What the module of one locale exports. In `messages`, a string is a message of nothing but text. */
interface CompiledLocale {
  readonly format: number;
  readonly messages: Values;
}

/** What `anyintl compile` has worked out, so that an app need not carry the code and the tables for it. */
interface CompiledIndex
  extends Pick<Setup, 'binding' | 'respell'>,
    Pick<CatalogOptions, 'messages' | 'fallbackLocale' | 'defaultNamespace'> {
  readonly features: readonly Feature[];
  /** The locales that serve a tag, best first. A tag that is not listed goes by its longest prefix that is. */
  readonly routes: Readonly<Record<string, readonly string[]>>;
  readonly rightToLeft: readonly string[];
  /** Where keys have other spellings. */
  readonly find?: (messages: Values | undefined, key: string) => unknown;
}

/** With no parser at hand, a default may have plain placeholders, and none inside a tag. */
function parse(text: string): Message {
  return text.split(/(\{\{?\w+\}\}?)/).map((piece, i) => {
    if (i % 2) return { kind: 'value', name: piece.replace(/\W/g, ''), source: piece };
    if (/\{|<[^>]*$/.test(piece)) throw new Fault('This default is not compiled: run anyintl extract');
    return piece;
  });
}

/** A private variant is looked for with each prefix of the rest, before it is given up. */
export function findRoute(routes: CompiledIndex['routes'], tag: string): readonly string[] {
  const [base, variant = ''] = tag.split(/(?=-x-)/);
  const search = (id: string, suffix: string): unknown =>
    id && (property(routes, id + suffix) || search(id.replace(/-?[^-]+$/, ''), suffix));
  return (search(base, variant) || search(base, '') || []) as string[];
}

/** Its parameters belong to the compiled modules, not to an app. */
export function openCatalog(index: object, options?: CompiledOptions): CompiledCatalog {
  const {
    binding,
    respell,
    features,
    routes,
    rightToLeft,
    messages,
    fallbackLocale,
    defaultNamespace,
    find = property,
  } = index as CompiledIndex;
  const bundles: Bundle[] = [];
  const setup: Setup = {
    binding,
    features: features.reduce(withFeature, CORE),
    bundles,
    respell,
    parse,
    toLocale: leadingTag,
    chainFor: (tag) =>
      findRoute(routes, tag).map((locale) => bundles.find((bundle) => bundle.locale === locale) as Bundle),
    isRightToLeft: (locale) => rightToLeft.indexOf(locale) >= 0,
    open(locale) {
      const bundle = {
        locale,
        contents: undefined as Values | undefined,
        has: (key: string): boolean => find(bundle.contents, key) !== undefined,
        keys: () => Object.keys(bundle.contents || {}),
        message: (key: string) => ([] as unknown[]).concat(find(bundle.contents, key)) as Message,
      };
      if (!bundles.some((other) => other.locale === locale)) bundles.push(bundle);
      return (loaded) => {
        const { format, messages: contents } = (property(loaded, 'default') || loaded) as CompiledLocale;
        if (format !== COMPILED_FORMAT) {
          const reason = `Expected compiled messages of format ${COMPILED_FORMAT}, not ${format}: run anyintl compile`;
          throw new TranslationError('invalid-file', reason, { locale });
        }
        bundle.contents = contents;
      };
    },
  };
  return new BoundCatalog(
    setup,
    merged({ defaultNamespace }, options, { messages, fallbackLocale: options?.fallbackLocale || fallbackLocale }),
  );
}
