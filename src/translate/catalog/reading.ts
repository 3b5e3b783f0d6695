import { type Fault, TranslationError, toFault } from '../message/error.js';
import { compile } from '../message/evaluate.js';
import type { Formatters } from '../message/formatters.js';
import type { Values } from '../message/model.js';
import { asOutput } from '../message/parts/value.js';
import type { Call, Compiled, Mode, Output, Reading, Scope } from '../message/scope.js';
import { merged } from '../message/values.js';
import { type Bundle, type Report, type Setup, spellingIn } from './bundle.js';
import type { CatalogOptions } from './types.js';

/** What a reading needs of its catalog. */
export interface Surroundings {
  readonly setup: Setup;
  readonly settings: CatalogOptions;
  readonly fallback: string;
  readonly report: Report;
  /** Throws again what `onError` threw, which is the one thing that a translator lets through. */
  letThrough(thrown: unknown): void;
  viewFor(request: string): Readonly<Record<Mode, Reading>>;
}

export interface Reader {
  /** The first of the reader's tags that the catalog serves, else the fallback. */
  readonly locale: string;
  /** The locale of numbers and dates. */
  readonly reader: string;
  readonly chain: readonly Bundle[];
  readonly formatters: Formatters;
}

export interface CachedReading extends Reading {
  /** For the translator's short cut: the first message that each key leads to. */
  readonly ready: ReadonlyMap<unknown, Compiled>;
}

type Searched = Omit<Bundle, 'keys'>;

export function errorIn(bundle: Searched, key: string, fault: Fault): TranslationError {
  const place = { locale: bundle.locale, key: fault.key || key, offset: fault.offset };
  return new TranslationError(fault.code, fault.reason, merged(place, bundle.locate?.(place.key, fault.offset || 0)));
}

/** Finds, compiles and renders messages for one reader, in one mode. */
export function createReading(
  catalog: Surroundings,
  { locale, reader, chain, formatters }: Reader,
  mode: Mode,
): CachedReading {
  const { setup, settings, fallback, report } = catalog;
  const { features } = setup;
  // By the key as it was asked for. A default is kept in neither.
  const ready = new Map<string, Compiled>();
  const known = chain.map(() => new Map<string, Compiled>());

  function prepare(bundle: Searched, key: string): Compiled {
    try {
      const scope: Scope = { reading, language: bundle.locale, report: (fault) => report(errorIn(bundle, key, fault)) };
      return compile(bundle.message(key, formatters), scope);
    } catch (thrown) {
      return () => {
        throw toFault(thrown);
      };
    }
  }

  function answer(
    { key, prefix, values, extras, defaultText }: Call,
    keys = [prefix + key] as readonly string[],
  ): Output {
    const path = prefix + key;
    const text = defaultText ?? (settings.keyIsDefault ? key : undefined);
    // A default counts as the fallback locale's text.
    const bundles: readonly Searched[] =
      text === undefined
        ? chain
        : (chain as readonly Searched[]).concat({
            locale: fallback,
            has: () => true,
            message: () => setup.parse(text, report),
          });
    let isFirst = !features.translate;
    let isBroken = false;
    for (let i = 0; i < bundles.length; i++) {
      for (const candidate of keys) {
        const found = spellingIn(bundles[i], candidate, settings.defaultNamespace);
        if (found === undefined) continue;
        const cache = known[i] && (isFirst ? ready : known[i]);
        const compiled = cache?.get(candidate) || prepare(bundles[i], found);
        cache?.set(candidate, compiled);
        isFirst = false;
        try {
          extras.budget?.spend(compiled, () => bundles[i].message(found, formatters));
          const output = typeof compiled === 'string' ? compiled : compiled(values as Values, extras);
          if (output !== undefined) return output;
        } catch (thrown) {
          catalog.letThrough(thrown);
          const fault = toFault(thrown, 'invalid-value');
          // Past a limit only the outermost message moves on to the next locale: at every level, tries would multiply.
          if (extras.depth && fault.code === 'limit') throw fault;

          isBroken = true;
          report(errorIn(bundles[i], found, fault));
        }
      }
    }
    if (!isBroken) report(new TranslationError('missing-key', 'No such message', { locale, key: path }));
    return asOutput(path, mode);
  }

  const reading: CachedReading = {
    mode,
    reader,
    fallback,
    settings,
    formatters,
    features,
    chain,
    ready,
    answer,
    has: (key) => chain.some((bundle) => spellingIn(bundle, key, settings.defaultNamespace) !== undefined),
    translate: (call) => (features.translate ? features.translate(call, reading) : answer(call)),
    readingFor: (request) => catalog.viewFor(request)[mode],
  };
  return reading;
}
