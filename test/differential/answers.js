// What a call must give: ICU's answer, as the excuses correct it.
import { askHost, partsOfCall } from './calls.js';

/** A result as JSON, or the type of an error. */
export function outcomeOf(evaluate, intl) {
  try {
    return JSON.stringify(evaluate(intl));
  } catch (error) {
    return error.name;
  }
}

export const isError = (outcome) => /^\w*Error$/.test(outcome);

/**
 * `icu` is the oracle's outcome, `expected` the right one, and `excuses` are those that make the difference. Nothing here
 * sees anyintl, so no fault of its own can bring an excuse about.
 */
export function questionOf(expression, excuses = []) {
  const evaluate = new Function('Intl', `return ${expression}`);
  const icu = outcomeOf(evaluate, Intl);
  const question = { expression, evaluate, icu, expected: icu, excuses: [] };
  const call = excuses.length === 0 || isError(icu) ? undefined : partsOfCall(expression);
  if (!call || !excuses.some(({ covers }) => covers(call))) return question;
  const applied = new Set();
  const result = corrected(call, excuses, applied);
  const expected = JSON.stringify(new Function('result', `return result${call.rest}`)(result));
  return expected === icu ? question : { ...question, expected, excuses: [...applied] };
}

/** An excuse puts its questions to the oracle through the excuses after it, since one call can meet two faults. */
function corrected(call, excuses, applied) {
  const index = excuses.findIndex(({ covers }) => covers(call));
  if (index === -1) return askHost(call);
  const later = excuses.slice(index + 1);
  const uncorrected = corrected(call, later, applied);
  const result = excuses[index].expected(call, (other) =>
    other === call ? uncorrected : corrected(other, later, applied),
  );
  if (JSON.stringify(result) !== JSON.stringify(uncorrected)) applied.add(excuses[index]);
  return result;
}
