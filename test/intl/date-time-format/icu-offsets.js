// Run by Node 26. Prints the years in which a zone's offset is not ICU's on one side of a transition, ICU's or ours.
import { DateTimeFormat } from 'anyintl';
import moment from 'moment-timezone';

const FROM = Date.UTC(1900, 0);
const UNTIL = Date.UTC(2101, 0);

/** Finds where the offset changes by halving. No offset has lasted less than the step. */
function icuTransitions(offsetAt) {
  const STEP = 6 * 86400000;
  const transitions = [];
  for (let time = FROM, offset = offsetAt(FROM); time < UNTIL; time += STEP) {
    const next = offsetAt(time + STEP);
    if (next === offset) continue;
    let [before, after] = [time, time + STEP];
    while (after - before > 1000) {
      const middle = before + Math.floor((after - before) / 2000) * 1000;
      if (offsetAt(middle) === offset) before = middle;
      else after = middle;
    }
    transitions.push(after);
    offset = next;
  }
  return transitions;
}

const differences = {};
let checked = 0;
for (const timeZone of Intl.supportedValuesOf('timeZone')) {
  const [icu, ours] = [Intl.DateTimeFormat, DateTimeFormat].map((Format) => {
    const { format } = new Format('en', { timeZone, second: 'numeric', timeZoneName: 'longOffset' });
    return (time) => format(time).split('GMT')[1];
  });
  const ourTransitions = moment.tz.zone(timeZone).untils.filter((time) => time >= FROM && time < UNTIL);
  for (const transition of new Set([...icuTransitions(icu), ...ourTransitions.map(Math.round)])) {
    checked++;
    if (icu(transition - 1) === ours(transition - 1) && icu(transition) === ours(transition)) continue;
    differences[timeZone] ??= [];
    differences[timeZone].push(new Date(transition).getUTCFullYear());
  }
}
console.log(JSON.stringify({ checked, differences }));
