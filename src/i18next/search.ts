import type { Services } from './api.js';
import { formOf, type KeyReader, keyReader, lookUp, type Path, toPath } from './keys.js';
import { contains, isString, listOf } from './options.js';
import type { Call, Found, Names, Options } from './types.js';

/** A key without its namespace, and the namespaces that it is looked for in. */
export interface Address {
  readonly path: Path;
  readonly namespaces: readonly string[];
}

export interface Search {
  addressOf(key: string, call: Call): Address;
  /** Whether a resource counts as a translation. */
  isUsable(resource: unknown): boolean;
  /** The order is that of the keys, then the namespaces, then the languages, and last the forms of a key. */
  find(keys: readonly string[], language: string | undefined, call: Call): Found;
  /** The short way, for a call with no options but `lng`, `ns` and `count`. Undefined leaves the answer to `find`. */
  findText(key: string, language: string, namespaces: Names | undefined, count: unknown): string | undefined;
}

export const isCounted = ({ count }: Call): boolean => count !== undefined && typeof count !== 'string';

export function createSearch(services: Services, options: Options): Search {
  function readerFor(call: Call): KeyReader {
    const { keySeparator = options.keySeparator, nsSeparator = options.nsSeparator } = call;
    const isNamed =
      options.userDefinedKeySeparator || options.userDefinedNsSeparator || call.keySeparator || call.nsSeparator;
    return keyReader(keySeparator, nsSeparator ?? ':', !!isNamed, options.interpolation.nestingPrefix || '$t(');
  }

  const readUsual = readerFor({});

  function addressOf(key: string, call: Call): Address {
    const { keySeparator, nsSeparator, ns } = call;
    const path = (keySeparator === undefined && nsSeparator === undefined ? readUsual : readerFor(call))(key);
    const { inner } = path;
    // Where one sign serves for both, only a known namespace is one.
    if (
      inner &&
      (path.separator !== (nsSeparator ?? options.nsSeparator) || contains(options.ns, path.namespace as string))
    )
      return { path: inner, namespaces: [path.namespace as string] };
    const namespaces = ns || options.defaultNS || [];
    return { path, namespaces: typeof namespaces === 'string' ? [namespaces] : namespaces };
  }

  const isUsable = (resource: unknown): boolean =>
    resource === null ? !!options.returnNull : resource === '' ? !!options.returnEmptyString : resource !== undefined;

  /** The best is the last, as plugins expect. */
  function formsOf(path: Path, language: string, namespace: string, call: Call): Path[] {
    const syntax = services.i18nFormat;
    if (syntax?.addLookupKeys) {
      const keys = [path.text];
      syntax.addLookupKeys(keys, path.text, language, namespace, call);
      return keys.map((key) => toPath(key, path.separator));
    }
    const { count, context } = call;
    const hasContext = typeof context === 'number' || (context && isString(context));
    const stems = hasContext
      ? [path, toPath(path.text + (options.contextSeparator || '_') + context, path.separator)]
      : [path];
    if (!isCounted(call)) return stems;
    const forms: Path[] = [];
    const { pluralSeparator } = options;
    const suffix = services.pluralResolver.getSuffix(language, count, call);
    for (let i = 0; i < stems.length; i++) {
      const stem = stems[i];
      forms.push(stem);
      if (call.ordinal) forms.push(formOf(stem, suffix.replace('ordinal' + pluralSeparator, '')));
      forms.push(formOf(stem, suffix));
      if (count === 0 && !call.ordinal) forms.push(formOf(stem, pluralSeparator + 'zero'));
    }
    return forms;
  }

  function find(keys: readonly string[], language: string | undefined, call: Call): Found {
    const found: Found = { res: undefined, usedKey: '', exactUsedKey: '', usedLng: undefined, usedNS: undefined };
    const { data } = services.resourceStore;
    const syntax = services.i18nFormat;
    const { ignoreJSONStructure = options.ignoreJSONStructure } = call;
    const codes = call.lngs || services.languageUtils.chainOf(call.lng || language, call.fallbackLng);
    for (let k = 0; k < keys.length; k++) {
      const { path, namespaces } = addressOf(keys[k], call);
      const searched = options.fallbackNS ? namespaces.concat(listOf(options.fallbackNS)) : namespaces;
      found.usedKey = path.text;
      for (let n = 0; n < searched.length; n++) {
        const namespace = searched[n];
        found.usedNS = namespace;
        for (let c = 0; c < codes.length; c++) {
          const code = codes[c];
          const bundle = data[code]?.[namespace];
          const forms = formsOf(path, code, namespace, call);
          found.usedLng = code;
          for (let f = forms.length - 1; f >= 0 && forms[f].text; f--) {
            found.exactUsedKey = forms[f].text;
            found.res = syntax?.getResource
              ? syntax.getResource(code, namespace, forms[f].text, call)
              : lookUp(bundle, forms[f], ignoreJSONStructure);
            if (isUsable(found.res)) return found;
          }
        }
      }
    }
    return found;
  }

  function findText(key: string, language: string, namespaces: Names | undefined, count: unknown): string | undefined {
    const whole = readUsual(key);
    const path = whole.inner || whole;
    const named = path === whole ? namespaces || options.defaultNS : whole.namespace;
    const namespace = (typeof named === 'object' ? named[0] : named) as string;
    const { data } = services.resourceStore;
    const codes = services.languageUtils.chainOf(language);
    for (let i = 0; i < codes.length; i++) {
      const bundle = data[codes[i]]?.[namespace];
      if (!bundle) continue;
      let text: unknown;
      if (count === 0) text = lookUp(bundle, formOf(path, options.pluralSeparator + 'zero'), true);
      if (count !== undefined)
        text ??= lookUp(bundle, formOf(path, services.pluralResolver.getSuffix(codes[i], count)), true);
      text ??= lookUp(bundle, path, true);
      if (text !== undefined) return text && typeof text === 'string' ? text : undefined;
    }
    return undefined;
  }

  return { addressOf, isUsable, find, findText };
}
