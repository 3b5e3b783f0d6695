import type { Bundle } from './bundle.js';
import { likelyLocale, lineageOf } from './tags.js';

/** The bundles that are a locale under one spelling or another, or that stand for it as a language's default. */
function standingFor(bundles: readonly Bundle[], id: string): Bundle[] {
  return bundles
    .filter((bundle) => bundle.lineage[0] === id)
    .concat(bundles.filter((bundle) => bundle.isDefault && !/-[A-Z\d]+$/.test(id) && isVariety(bundle, id)));
}

/** `ht` has French among its parents, yet is no kind of French. `nb` and `nn` are kinds of Norwegian. */
function isVariety(bundle: Bundle, id: string): boolean {
  return bundle.lineage.indexOf(id) > 0 && (bundle.lineage[0].startsWith(id.split('-')[0]) || id === 'no');
}

/** Another region of the same language and script, for a reader whose own lineage has no messages. */
function nearestRelative(bundles: readonly Bundle[], lineage: readonly string[]): Bundle | undefined {
  for (const id of lineage) {
    const relatives = bundles.filter((bundle) => isVariety(bundle, id));
    const likely = likelyLocale(id);
    if (relatives.length) return relatives.find((bundle) => bundle.lineage[0] === likely) || relatives[0];
  }
  return undefined;
}

/** Where a reader of `tag` looks: the locale, what it inherits, then its CLDR parents. Empty if nothing suits. */
export function chainFor(bundles: readonly Bundle[], tag: string): Bundle[] {
  const chain = new Set<Bundle>();
  const wanted = [tag];
  const take = (bundle: Bundle): void => {
    if (chain.has(bundle)) return;
    chain.add(bundle);
    if (!bundle.inherit) return;
    wanted.push(bundle.inherit);
    standingFor(bundles, lineageOf(bundle.inherit)[0]).forEach(take);
  };
  for (let i = 0; i < wanted.length; i++) {
    const lineage = lineageOf(wanted[i]);
    let found = bundles.filter((bundle) => bundle.locale === wanted[i]);
    for (const id of lineage) found = found.concat(standingFor(bundles, id));
    found.forEach(take);
    const relative = !found.length && nearestRelative(bundles, lineage);
    if (relative) wanted.push(relative.locale);
  }
  return Array.from(chain);
}

export interface Negotiated {
  /** The first of the reader's tags that the catalog serves, else the fallback. */
  locale: string;
  /** The locale of numbers and dates. */
  reader: string;
  chain: Bundle[];
}

export function negotiate(bundles: readonly Bundle[], tags: readonly string[], fallback: string): Negotiated {
  let own: Bundle[] = [];
  const served = tags.find((tag) => {
    own = chainFor(bundles, tag);
    return own.length > 0;
  });
  const rest = served === fallback ? [] : chainFor(bundles, fallback).filter((bundle) => own.indexOf(bundle) < 0);
  return { locale: served || fallback, reader: served || tags[0] || fallback, chain: own.concat(rest) };
}

/** The `plural` rule of a `translated` locale: its own, or that of what it inherits. */
export function pluralRuleOf(bundles: readonly Bundle[], bundle: Bundle): string | undefined {
  if (bundle.pluralRule || !bundle.inherit) return bundle.pluralRule;
  return chainFor(bundles, bundle.inherit).find((inherited) => inherited.pluralRule)?.pluralRule;
}
