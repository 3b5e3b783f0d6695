// Compares random calls with the host's ICU. Run it with Node 26:
//   npm run differential -- [--count 20000] [--seed 1] [--show 10] [suite…]
//
// A file in suites/ exports a list of suites: { name, floor, call(random) }. `call` gives an expression over `Intl`,
// which is evaluated with both; the results must be equal as JSON, or be errors of one type. `floor` is the share of
// calls, in percent, that must agree.
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Intl as anyintl } from 'anyintl';
import { createRandom } from './random.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: '20000' },
    seed: { type: 'string', default: '1' },
    show: { type: 'string', default: '10' },
  },
});

function outcome(call, intl) {
  try {
    return JSON.stringify(call(intl));
  } catch (error) {
    return error.name;
  }
}

const visible = (text) =>
  String(text).replace(/[\p{Cf}\p{Zs}]/gu, (c) => (c === ' ' ? c : `<${c.codePointAt(0).toString(16)}>`));

function runSuite({ name, floor, call }) {
  const random = createRandom(Number(values.seed));
  const count = Number(values.count);
  let differences = 0;
  let errors = 0;
  for (let i = 0; i < count; i++) {
    const expression = call(random);
    const evaluate = new Function('Intl', `return ${expression}`);
    const [ours, icu] = [outcome(evaluate, anyintl), outcome(evaluate, Intl)];
    if (/^\w*Error$/.test(icu)) errors++;
    if (ours !== icu && differences++ < Number(values.show)) {
      console.log(`${expression}\n  anyintl ${visible(ours)}\n  ICU     ${visible(icu)}`);
    }
  }
  const share = (100 * (count - differences)) / count;
  console.log(`${name}: ${share.toFixed(2)}% of ${count} calls agree (floor ${floor}%; ${errors} throw in ICU)`);
  return share >= floor;
}

for (const file of readdirSync(new URL('suites', import.meta.url)).sort()) {
  const { default: suites } = await import(`./suites/${file}`);
  for (const suite of suites.filter(({ name }) => positionals.length === 0 || positionals.includes(name))) {
    if (!runSuite(suite)) process.exitCode = 1;
  }
}
