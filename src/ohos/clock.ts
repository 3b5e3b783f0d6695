/** Undefined until the phone's owner chooses a clock. It is apart from the other settings, since `intl` reads no other. */
export let chosenHour12: boolean | undefined;

export function choose24HourClock(is24HourClock: boolean | undefined): void {
  chosenHour12 = is24HourClock === undefined ? undefined : !is24HourClock;
}
