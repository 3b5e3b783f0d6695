// Prints calls from the differential suites as JSON: node random-calls.js <calls for each suite>
// The suites draw locales, zones and currencies from `Intl`. With this package's, every machine draws the same.
import 'anyintl/polyfill-force';
import 'core-js/es/object/group-by.js';
import { readdirSync } from 'node:fs';
import { createRandom } from '../differential/random.js';
import { LOCALES } from './locales.js';

const languageOf = (tag) => tag.split('-')[0];
const languages = new Set(LOCALES.map(languageOf));

/** Most calls get a locale that was imported, and a few a relative of one, for best fit. */
function hasData(call, random) {
  const [, service, tag] = /new Intl\.(\w+)\("(.*?)(?:-u-.*?)?"/.exec(call) ?? [];
  if (!service || ['Locale', 'PluralRules', 'Segmenter'].includes(service)) return true;
  return LOCALES.includes(tag) || (languages.has(languageOf(tag)) && random.chance(0.03));
}

/** Duktape reads a literal that lies halfway between two large doubles as the other one. A product is exact. */
function withExactNumbers(call) {
  return call.replace(/"(?:\\.|[^"])*"|\b\d[\d.]*(?:e\+\d+)?\b/g, (token) => {
    if (!(token > Number.MAX_SAFE_INTEGER)) return token;
    const exponent = BigInt(Number(token)).toString(2).length - 53;
    return `(${token / 2 ** exponent} * Math.pow(2, ${exponent}))`;
  });
}

const calls = [];
const folder = new URL('../differential/suites/', import.meta.url);
for (const file of readdirSync(folder).sort()) {
  for (const suite of (await import(new URL(file, folder))).default) {
    const random = createRandom(1);
    for (let left = Number(process.argv[2]); left > 0; ) {
      const call = suite.call(random);
      if (!hasData(call, random)) continue;
      calls.push(withExactNumbers(call.replace(/\((\d+)n\)$/, '(bigIntOrText("$1"))')));
      left--;
    }
  }
}
process.stdout.write(JSON.stringify(calls));
