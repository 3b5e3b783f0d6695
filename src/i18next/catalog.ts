/** An instance as a catalog. The instance keeps the texts and the language, so the two cannot fall out of step. */
import { hostBinding } from '../translate/bindings/host.js';
import type { Bundle, Setup } from '../translate/catalog/bundle.js';
import { BoundCatalog, type Fetch } from '../translate/catalog/catalog.js';
import { type LocaleRequest, toHeader } from '../translate/catalog/requests.js';
import { MISSING, STATE } from '../translate/catalog/symbols.js';
import { leadingTag } from '../translate/catalog/tags.js';
import { TranslationError } from '../translate/message/error.js';
import { compile, toRender } from '../translate/message/evaluate.js';
import { joinHtml } from '../translate/message/html.js';
import type { Placeholder, Values } from '../translate/message/model.js';
import { tags } from '../translate/message/parts/tag.js';
import { asOutput } from '../translate/message/parts/value.js';
import type { Call, Features, Output, Reading, Render, Scope } from '../translate/message/scope.js';
import { isObject } from '../translate/message/values.js';
import { pairTags, pushText, type Token } from '../translate/syntaxes/markup.js';
import type { Instance } from './api.js';
import { isRightToLeft } from './languages.js';
import { hasSettled } from './loader.js';
import { contains, copyOf, isString, listOf, refuse } from './options.js';
import type * as Types from './types.js';

/** A value that must not be read as markup is held back, and a noncharacter, its number and another stand for it. */
const HELD = /\ufdd0(\d+)\ufdd1/;

const tagOf = (name: string): string => leadingTag(name) || 'und';

function compileHeld({ name }: Placeholder, { reading }: Scope): Render {
  return ({ [HELD.source]: held }) => {
    const value = (held as Values)[name];
    return reading.mode === 'rich' && isObject(value) ? [value] : asOutput(String(value), reading.mode);
  };
}

/** The instance makes the text. The evaluator then calls the functions for its tags, and escapes its values. */
function render(instance: Instance, key: string, call: Types.Call, { extras }: Call, reading: Reading): Output {
  const held: unknown[] = [];
  const hold = (value: unknown): unknown =>
    (isString(value) ? /[<>&"'\ufdd0]/.test(value) : isObject(value) && !(value instanceof Date))
      ? `\ufdd0${held.push(value) - 1}\ufdd1`
      : value;
  const holding = { escape: hold, escapeValue: true, useRawValueToEscape: true, escapesRaw: true };
  const given: Types.Call = copyOf(call, { interpolation: copyOf(call.interpolation, holding) });
  // A syntax from a plugin fills in the values itself.
  if (instance.services.i18nFormat?.parse)
    for (const name of Object.keys(call))
      if (!/^(defaultValue|ns$|replace$)/.test(name)) given[name] = hold(call[name]);
  const tokens: Token[] = [];
  listOf(instance.t(key, given))
    .join('')
    .split(HELD)
    .forEach((piece, i) => {
      if (i % 2) tokens.push({ kind: 'value', name: piece });
      else pushText(tokens, piece);
    });
  const compiled = compile(pairTags(tokens), { reading } as Scope);
  return toRender(compiled)(copyOf(call, { [HELD.source]: held }), extras) as Output;
}

export function createCatalog(instance: Instance): BoundCatalog {
  const revisions = new Map<string, number>();
  const lazyNames: string[] = [];
  const names = (): string[] =>
    listOf(instance.language || [])
      .concat(Object.keys(instance.store.data), instance.options.supportedLngs || [], lazyNames)
      .filter((name, i) => !i || name !== 'cimode');
  /** The instance's own spelling, such as `pt_BR`. */
  const nameOf = (tag: string): string => names().find((name) => tagOf(name) === tag) || tag;
  const chainOf = (tag: string, fallback?: false): readonly string[] =>
    instance.services.languageUtils.chainOf(nameOf(tag), fallback);
  const canLoad = (): unknown =>
    instance.services.backendConnector.backend &&
    (!instance.options.resources || instance.options.partialBundledLanguages);
  const exists = (key: string, call: Types.Call): unknown => instance.exists(key, copyOf({ count: NaN }, call));

  /** A catalog writes a namespace as the first group of a key. */
  function toKey(path: string): string {
    const [head] = path.split('.', 1);
    const isNamespace = head !== path && contains(instance.options.ns, head);
    const key = head + (instance.options.nsSeparator || ':') + path.slice(head.length + 1);
    return isNamespace && !exists(path, {}) ? key : path;
  }

  const bundleOf = (name: string): Bundle =>
    ({
      locale: tagOf(name),
      revision: revisions.get(name),
      has: (key: string) => exists(toKey(key), { lngs: [name], returnObjects: false }),
    }) as Bundle;

  function translate(asked: Call, reading: Reading): Output {
    const { key, prefix, values, extras, defaultText } = asked;
    const path = toKey(key.includes(':') && exists(key, {}) ? key : prefix + key);
    const own = (isString(values) ? copyOf({ defaultValue: values }, extras.tags) : values) as Types.Call;
    const locale = store.viewFor(reading.reader).locale;
    const call: Types.Call = copyOf({ lng: nameOf(locale), defaultValue: defaultText }, own);
    if (call.defaultValue === undefined && !instance.exists(path, call))
      store.report(new TranslationError('missing-key', 'No such message', { locale, key: prefix + key }));
    const hasTags = extras.tags || Object.keys(call).some((name) => typeof call[name] === 'function');
    if (reading.mode !== 'text' || hasTags) return render(instance, path, call, asked, reading);
    return instance.t(
      path,
      copyOf(call, { interpolation: copyOf({ escapeValue: false }, call.interpolation) }),
    ) as Output;
  }

  const features: Features = { parts: copyOf(tags.parts, { value: compileHeld }), formats: {}, joinHtml, translate };

  const setup = {
    binding: hostBinding,
    features,
    get bundles() {
      return Array.from(new Set(names().map(tagOf)), (tag) => bundleOf(nameOf(tag)));
    },
    toLocale: tagOf,
    isRightToLeft,
    chainFor(tag: string) {
      const isServed = (name: string): unknown => canLoad() || instance.store.data[name] || contains(lazyNames, name);
      return tag === 'und' || chainOf(tag, false).some(isServed) ? chainOf(tag).map(bundleOf) : [];
    },
    open(tag: string, _: unknown, isLazy: boolean, syntax: unknown) {
      if (syntax && syntax !== 'i18next') refuse('the option syntax of catalog.add');
      const name = nameOf(tag);
      if (isLazy) lazyNames.push(name);
      return (loaded: unknown) => {
        const messages = (
          isLazy && isObject((loaded as Values).default) ? (loaded as Values).default : loaded
        ) as Values;
        for (const key of Object.keys(messages)) {
          const isNamespace = contains(instance.options.ns, key) && isObject(messages[key]);
          const namespace = isNamespace ? key : listOf(instance.options.defaultNS || 'translation')[0];
          instance.addResourceBundle(
            name,
            namespace,
            isNamespace ? messages[key] : { [key]: messages[key] },
            true,
            true,
          );
        }
      };
    },
  } as Omit<Setup, 'parse'> as Setup;

  class InstanceCatalog extends BoundCatalog {
    override get locale(): string {
      return this.t.locale;
    }

    override set locale(request: LocaleRequest) {
      instance.changeLanguage(toHeader(request) ? nameOf(this.translator(request).locale) : undefined);
    }

    override [MISSING](request: LocaleRequest, groups: readonly string[] = []): Fetch[] {
      const fetches = super[MISSING](request);
      const loader = instance.services.backendConnector;
      const { locale } = this.translator(request);
      const codes = chainOf(locale).filter((code) => code !== 'cimode');
      const isHere = (namespace: string): boolean =>
        codes.every((code) => instance.hasResourceBundle(code, namespace) || hasSettled(loader, code, namespace));
      /** A group that the default namespace does not have is taken for a namespace. */
      const absent = (): string[] => {
        const { ns } = instance.options;
        const others = groups
          .map((group) => group.split(/[.:]/)[0])
          .filter((head) => head && !exists(head, { lngs: codes }));
        return (ns.every(isHere) ? others : ns).filter((namespace) => !isHere(namespace));
      };
      const load = (): Promise<unknown> => new Promise((resolve) => loader.load(codes, absent(), resolve));
      return canLoad() && absent().length ? fetches.concat(() => load().then(load) as Promise<void>) : fetches;
    }
  }

  const [fallback = 'en'] = instance.services.languageUtils.getFallbackCodes(instance.options.fallbackLng);
  const catalog = new InstanceCatalog(setup, { fallbackLocale: fallback });
  const state = catalog[STATE];
  const { store } = state;
  const follow = (): void => {
    state.request = instance.language && tagOf(instance.language);
    store.changed(true);
  };
  const noteChange = (name: string): void => {
    revisions.set(name, (revisions.get(name) || 0) + 1);
    follow();
  };
  // Each `init` makes another store.
  const watch = (): void => {
    instance.store.off('added removed', noteChange);
    instance.store.on('added removed', noteChange);
    follow();
  };
  instance
    .on('initialized', watch)
    .on('languageChanged', follow)
    .on('languageChanging', () => state.switches++);
  watch();
  return catalog;
}
