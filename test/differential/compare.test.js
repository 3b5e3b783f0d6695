// The rules of the comparison, on a made-up suite in which the oracle is "wrong" about lists that begin with `x`.
import { expect, test } from 'vitest';
import { compare, idleExcuses, LONG_RUN, questionsOf } from './compare.js';

const callWith = (item) => `new Intl.ListFormat("en").format(["${item}"])`;
const excuse = {
  reason: 'small letters',
  cap: 20,
  examples: [callWith('x')],
  covers: ({ values: [[item]] }) => item.startsWith('x'),
  expected: (call, ask) => ask(call).toUpperCase(),
};
const right = (item) => (item.startsWith('x') ? item.toUpperCase() : item);

/** One call in ten is a case of the excuse. */
function failuresOf(format, changes) {
  let made = 0;
  const call = () => callWith(`${made++ % 10 === 0 ? 'x' : 'a'}${made}`);
  const suite = { floor: 99, rawFloor: 85, excuses: [excuse], call, ...changes };
  class ListFormat {
    format = ([item]) => format(item);
  }
  return compare(suite, questionsOf(suite, 200, 1), { ListFormat }).failures.join('\n');
}

test.each([
  ['a right answer passes', right, {}, /^$/],
  ['a wrong answer has no excuse', (item) => right(item).replace(/X\d+/, '?'), { floor: 0 }, /^wrong in 20 of 20/],
  ["nor has the oracle's own fault", (item) => (item === 'x' ? 'X' : item), { floor: 0 }, /^wrong in 20 of 20/],
  ['an example must be right', (item) => (item === 'x' ? '?' : right(item)), {}, /gives "\?", and must give "X"$/],
  ['an example must show the fault', right, { excuses: [{ ...excuse, examples: [callWith('a')] }] }, /no longer shows/],
  ['an excuse has a cap', right, { excuses: [{ ...excuse, cap: 9 }] }, /^over its cap of 9%/],
  ['the raw share has a floor', right, { rawFloor: 91 }, /^fewer than 91% of all calls/],
  ['which cannot be left out', right, { rawFloor: undefined }, /of all calls/],
])('%s', (_, format, changes, expected) => {
  expect(failuresOf(format, changes)).toMatch(expected);
});

const idle = { calls: LONG_RUN, uses: new Map() };

test.each([
  ['met no call of a long run', [idle], true],
  ['meets one just after a long run', [idle], false, LONG_RUN + 1],
  ['met a call of one suite', [idle, { ...idle, uses: new Map([[excuse, { cases: 1 }]]) }], false],
  ['met no call of a short run', [idle, { ...idle, calls: 3000 }], false],
  ['has a suite that did not run', [idle, undefined], false],
])('an excuse that %s is judged', (_, results, isIdle, firstCase) => {
  let made = 0;
  const call = () => (++made === firstCase ? callWith('x') : '0');
  const suites = results.map(() => ({ call, excuses: [excuse] }));
  const bySuite = new Map(suites.map((suite, index) => [suite, results[index]]));
  expect(idleExcuses(suites, bySuite, 1)).toEqual(isIdle ? [excuse] : []);
});
