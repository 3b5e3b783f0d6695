// Runs on every engine. Hosts encode their output differently, so all of it is ASCII.

function toAscii(text) {
  return text.replace(/[^ -~]/g, (unit) => `\\u${(0x10000 + unit.charCodeAt(0)).toString(16).slice(1)}`);
}

function outcomeOf(call) {
  try {
    return { value: call() };
  } catch (error) {
    return { error: error.name ? `${error.name}: ${error.message}` : String(error) };
  }
}

/** One line of JSON for each call. */
export function printOutcomes(calls) {
  for (const call of calls) print(toAscii(JSON.stringify(outcomeOf(call))));
}
