// Judges an implementation of Intl by a suite.
//
// A file in suites/ exports a list of suites: { name, call(random), floor, rawFloor, excuses }. `call` gives an expression
// over `Intl`. `rawFloor` is the share of calls, in percent, that must give what ICU gives, and `floor` the share of those
// that no excuse applies to. An excuse is a known fault of the oracle:
//
//   covers(call)         whether the call is one of its cases
//   expected(call, ask)  the right result there, which it works out by asking the oracle, or from published data
//   cap                  the most calls of a suite that it may apply to, in percent
//   examples             calls in which the oracle must show the fault, and anyintl must be right
import { readdirSync } from 'node:fs';
import { isError, outcomeOf, questionOf } from './answers.js';
import { createRandom } from './random.js';

/** From this many calls a suite, an excuse that meets none fails the run. */
export const LONG_RUN = 20_000;
/** A short run can meet a rare fault this often by chance, whatever its cap. */
const LEAST_CAP = 5;
/** Now and then a call meets a second difference, which has no excuse. More than this share of them is a fault. */
const SECOND_DIFFERENCES = 0.05;

export async function loadSuites() {
  const folder = new URL('suites/', import.meta.url);
  const files = readdirSync(folder).sort();
  const modules = await Promise.all(files.map((file) => import(new URL(file, folder))));
  return modules.flatMap((module) => module.default);
}

export function* questionsOf(suite, count, seed) {
  const random = createRandom(seed);
  for (let i = 0; i < count; i++) yield questionOf(suite.call(random), suite.excuses);
}

/** Gives the figures, the calls that `intl` got wrong, and the `failures`: each a reason why the suite fails. */
export function compare(suite, questions, intl) {
  const tally = { calls: 0, equal: 0, excused: 0, errors: 0, wrong: [], uses: new Map() };
  for (const question of questions) {
    const ours = outcomeOf(question.evaluate, intl);
    const isRight = ours === question.expected;
    tally.calls++;
    if (isError(question.icu)) tally.errors++;
    if (ours === question.icu) tally.equal++;
    if (!isRight) tally.wrong.push({ ...question, ours });
    else if (question.excuses.length > 0) tally.excused++;
    for (const excuse of question.excuses) {
      const { cases, missed } = tally.uses.get(excuse) ?? { cases: 0, missed: 0 };
      tally.uses.set(excuse, { cases: cases + 1, missed: missed + (isRight ? 0 : 1) });
    }
  }
  const compared = tally.calls - tally.excused;
  const share = (100 * (compared - tally.wrong.length)) / compared;
  const rawShare = (100 * tally.equal) / tally.calls;
  const failures = [...failuresOfExcuses(tally), ...failuresOfExamples(suite, intl)];
  // Written so that a floor or a share that is no number fails too.
  if (!(share >= suite.floor)) failures.push(`fewer than ${suite.floor}% are right, of the calls with no excuse`);
  if (!(rawShare >= suite.rawFloor)) failures.push(`fewer than ${suite.rawFloor}% of all calls equal ICU's`);
  return { ...tally, compared, share, rawShare, failures };
}

function* failuresOfExcuses({ calls, uses }) {
  for (const [{ reason, cap }, { cases, missed }] of uses) {
    if (!(cases <= Math.max(LEAST_CAP, (cap * calls) / 100))) yield `over its cap of ${cap}%: ${reason}`;
    if (missed > 2 + SECOND_DIFFERENCES * cases) yield `wrong in ${missed} of ${cases} cases of: ${reason}`;
  }
}

function* failuresOfExamples({ excuses = [] }, intl) {
  for (const excuse of excuses) {
    if (excuse.examples.length === 0) yield `no example of: ${excuse.reason}`;
    for (const example of excuse.examples) {
      const { evaluate, expected, excuses: applied } = questionOf(example, [excuse]);
      const ours = outcomeOf(evaluate, intl);
      if (applied.length === 0) yield `${example} no longer shows that ${excuse.reason}`;
      else if (ours !== expected) yield `${example} gives ${ours}, and must give ${expected}`;
    }
  }
}

/** A rare fault can miss a run by chance, so the draw goes on before its excuse is called idle. */
function isMetFurtherOn(suite, excuse, seed) {
  const random = createRandom(seed);
  for (let i = 0; i < 5 * LONG_RUN; i++) {
    if (questionOf(suite.call(random), [excuse]).excuses.length > 0) return true;
  }
  return false;
}

/** The excuses that apply to no call of a long run, which took in every suite that has them. */
export function idleExcuses(suites, results, seed) {
  return [...new Set(suites.flatMap(({ excuses = [] }) => excuses))].filter((excuse) => {
    const its = suites.filter(({ excuses }) => excuses?.includes(excuse));
    const isUnmet = (suite) => results.get(suite)?.calls >= LONG_RUN && !results.get(suite).uses.has(excuse);
    return its.every(isUnmet) && !its.some((suite) => isMetFurtherOn(suite, excuse, seed));
  });
}
