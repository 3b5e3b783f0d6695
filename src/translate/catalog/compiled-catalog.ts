import { Fault, TranslationError } from '../message/error.js';
import { CORE, withFeature } from '../message/features.js';
import type { Message, Values } from '../message/model.js';
import { merged, property } from '../message/values.js';
import type { Bundle, Setup } from './bundle.js';
import { BoundCatalog } from './catalog.js';
import { type CompiledIndex, type CompiledModule, MODEL_FORMAT } from './compiled-format.js';
import { leadingTag } from './tags.js';
import type { AnyMessages, CatalogOptions } from './types.js';

export type CompiledOptions = Omit<CatalogOptions, 'messages' | 'syntax' | 'pluralForms'>;
export type CompiledCatalog<Messages = AnyMessages> = BoundCatalog<Messages>;

interface CompiledBundle extends Bundle {
  contents?: Values;
  revision: number;
}

const NOT_COMPILED = 'This default is not compiled: run anyintl extract';

/** A private variant is looked for with each prefix of the rest, before it is given up. */
export function findRoute(routes: CompiledIndex['routes'], tag: string): readonly string[] {
  const [base, variant = ''] = tag.split(/(?=-x-)/);
  const search = (id: string, suffix: string): unknown =>
    id && (property(routes, id + suffix) || search(id.replace(/-?[^-]+$/, ''), suffix));
  return (search(base, variant) || search(base, '') || []) as string[];
}

export function compiledSetup(index: CompiledIndex): Setup {
  const { binding, respell, features, routes, rightToLeft, find = property, signs = /<\w|'['<>]|'\{\w/ } = index;
  const bundles: CompiledBundle[] = [];
  const bundleOf = (locale: string): CompiledBundle => bundles.find((own) => own.locale === locale) as CompiledBundle;
  return {
    binding,
    features: features.reduce(withFeature, CORE),
    bundles,
    respell,
    toLocale: leadingTag,
    chainFor: (tag) => findRoute(routes, tag).map(bundleOf),
    isRightToLeft: (locale) => rightToLeft.indexOf(locale) >= 0,
    // With no parser at hand, a default may have plain placeholders, and none inside a tag.
    parse(text, report) {
      const message: Message = text.split(/(\{\{?\w+\}\}?)/).map((piece, i) => {
        if (i % 2) return { kind: 'value', name: piece.replace(/\W/g, ''), source: piece };
        if (/\{|<[^>]*$/.test(piece)) throw new Fault(NOT_COMPILED);
        return piece;
      });
      if (signs.test(text)) report(new TranslationError('syntax', `${NOT_COMPILED}: ${text}`));
      return message;
    },
    open(locale) {
      const bundle: CompiledBundle = bundleOf(locale) || {
        locale,
        revision: 0,
        has: (key) => find(bundle.contents, key) !== undefined,
        keys: () => Object.keys(bundle.contents || {}),
        message: (key) => ([] as unknown[]).concat(find(bundle.contents, key)) as Message,
      };
      if (!bundleOf(locale)) bundles.push(bundle);
      // One that is added later comes before its parents.
      const route = findRoute(routes, locale);
      if (route[0] !== locale) routes[locale] = [locale].concat(route);
      return (loaded) => {
        const { format, messages } = (property(loaded, 'default') || loaded) as CompiledModule;
        if (format !== MODEL_FORMAT) {
          const reason = `Expected compiled messages of format ${MODEL_FORMAT}, not ${format}: run anyintl compile`;
          throw new TranslationError('invalid-file', reason, { locale });
        }
        bundle.contents = merged(bundle.contents, messages);
        bundle.revision++;
      };
    },
  };
}

export function settingsOf(index: CompiledIndex, options: CompiledOptions = {}): CatalogOptions {
  return merged(index, options, {
    messages: index.messages,
    fallbackLocale: options.fallbackLocale || index.fallbackLocale,
  });
}

/** Its parameters belong to the compiled modules, not to an app. */
export function openCatalog(index: object, options?: CompiledOptions): CompiledCatalog {
  return new BoundCatalog(compiledSetup(index as CompiledIndex), settingsOf(index as CompiledIndex, options));
}
