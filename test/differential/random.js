import { createRequire } from 'node:module';

const { coverageLevels } = createRequire(import.meta.url)('cldr-core/coverageLevels.json');
const { availableLocales } = createRequire(import.meta.url)('cldr-core/availableLocales.json');

export const allLocales = availableLocales.full.filter((tag) => tag !== 'und');

function coverageOf(tag) {
  return (
    coverageLevels[tag] ??
    (tag.includes('-') && !/^[a-z]+-[A-Z][a-z]{3}$/.test(tag) ? coverageOf(tag.replace(/-[^-]+$/, '')) : undefined)
  );
}

/** The locales of the languages that CLDR covers in full. */
export const modernLocales = allLocales.filter((tag) => coverageOf(tag) === 'modern');

/** The locales for which one of the host's services has data of their own. ICU leaves out CLDR's least complete ones. */
export function localesWithData(Service, options) {
  return allLocales.filter((tag) => new Service(tag, options).resolvedOptions().locale === tag);
}

/** A seeded source of random choices. */
export function createRandom(seed) {
  let state = seed >>> 0;
  const next = () => {
    state = (Math.imul(state, 747796405) + 2891336453) >>> 0;
    const word = Math.imul((state >>> ((state >>> 28) + 4)) ^ state, 277803737);
    return (((word >>> 22) ^ word) >>> 0) / 2 ** 32;
  };
  const random = {
    next,
    integer: (from, to) => from + Math.floor(next() * (to - from + 1)),
    chance: (probability) => next() < probability,
    pick: (items) => items[Math.floor(next() * items.length)],
    /** Each option is present with the given probability, with one of its values. */
    options: (choices, probability = 0.3) =>
      Object.fromEntries(
        Object.entries(choices)
          .filter(() => random.chance(probability))
          .map(([name, values]) => [name, random.pick(values)]),
      ),
  };
  return random;
}

/** A value as source text. */
export function code(value) {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : String(value);
  return JSON.stringify(value) ?? 'undefined';
}
