import { configureDevice } from 'anyintl/ohos';

export const SYSTEM_LOCALE = 'zh-Hans-CN';

/** Spaces that look alike are the usual cause of a miss, so they are spelled out. */
const show = (value) =>
  String(JSON.stringify(value)).replace(
    /[^\S ]/g,
    (space) => `\\u${space.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** Resets the phone. Returns a function that records the test's expectations, numbered from 1. */
export function startTest(name, outcomes, is24HourClock) {
  configureDevice({ locale: SYSTEM_LOCALE, is24HourClock });
  let count = 0;
  return (isMet, actual, expected) => {
    const error = isMet ? undefined : `got ${show(actual)}, expected ${show(expected)}`;
    outcomes.push({ id: `${name} #${++count}`, error });
  };
}
