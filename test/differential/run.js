// Compares random calls with the host's ICU, by the rules of compare.js. Run it with Node 26:
//   npm run differential -- [--count 20000] [--seed 1] [--show 10] [suite…]
import { parseArgs } from 'node:util';
import { Intl as anyintl } from 'anyintl';
import { compare, idleExcuses, LONG_RUN, loadSuites, questionsOf } from './compare.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: String(LONG_RUN) },
    seed: { type: 'string', default: '1' },
    show: { type: 'string', default: '10' },
  },
});

function wholeNumber(flag, least) {
  const number = Number(values[flag]);
  if (!Number.isInteger(number) || number < least) throw new Error(`--${flag} must be a whole number from ${least}`);
  return number;
}

const visible = (text) =>
  String(text).replace(/[\p{Cf}\p{Zs}]/gu, (c) => (c === ' ' ? c : `<${c.codePointAt(0).toString(16)}>`));

function fail(reason) {
  console.log(`  FAIL ${visible(reason)}`);
  process.exitCode = 1;
}

function report({ name, floor, rawFloor }, { calls, compared, errors, share, rawShare, wrong, uses, failures }) {
  for (const { expression, ours, icu, expected } of wrong.slice(0, shown)) {
    console.log(`${expression}\n  anyintl ${visible(ours)}\n  ICU     ${visible(icu)}`);
    if (expected !== icu) console.log(`  right   ${visible(expected)}`);
  }
  console.log(
    `${name}: ${rawShare.toFixed(2)}% of ${calls} calls equal ICU's (floor ${rawFloor}%), and ${share.toFixed(2)}% of the ${compared} not excused (floor ${floor}%); ${errors} throw in ICU`,
  );
  for (const [{ reason }, { cases, missed }] of uses) console.log(`  ${cases - missed} of ${cases} excused: ${reason}`);
  for (const failure of failures) fail(failure);
}

const [count, seed, shown] = [wholeNumber('count', 1), wholeNumber('seed', 0), wholeNumber('show', 0)];
const suites = await loadSuites();
const names = suites.map(({ name }) => name);
const unknown = positionals.find((name) => !names.includes(name));
if (unknown) throw new Error(`There is no suite ${unknown}. The suites are ${names.join(', ')}.`);

const results = new Map();
for (const suite of suites.filter(({ name }) => positionals.length === 0 || positionals.includes(name))) {
  results.set(suite, compare(suite, questionsOf(suite, count, seed), anyintl));
  report(suite, results.get(suite));
}
for (const { reason } of idleExcuses(suites, results, seed)) fail(`applied to no call, and so must go: ${reason}`);
