// Run by Node 26. Prints as JSON why the comparison fails, for each suite unbroken and for each of the breakages.
import { Intl as anyintl } from 'anyintl';
import { applyBreakage, BREAKAGES } from './breakages.js';
import { compare, loadSuites, questionsOf } from './compare.js';

/** The first of the calls that differential.test.js makes. */
const [COUNT, SEED] = [2000, 1];

const failures = {};
for (const suite of await loadSuites()) {
  const questions = [...questionsOf(suite, COUNT, SEED)];
  failures[suite.name] = compare(suite, questions, anyintl).failures;
  for (const [name, breakage] of Object.entries(BREAKAGES).filter(([, { suite: its }]) => its === suite.name)) {
    const mend = applyBreakage(breakage);
    failures[name] = compare(suite, questions, anyintl).failures;
    mend();
  }
}
console.log(JSON.stringify(failures));
