import { getCalendars, getLocales } from 'expo-localization';

/** A language with the phone's 24-hour switch, which a bare tag does not carry. */
export function withClock(tag) {
  const { uses24hourClock } = getCalendars()[0];
  if (typeof uses24hourClock !== 'boolean') return tag;
  return `${tag.split('-u-')[0]}-u-hc-${uses24hourClock ? 'h23' : 'h12'}`;
}

/** The user's languages, the most wanted first. Hermes knows only one. */
export function phoneLocales() {
  return getLocales().map(({ languageTag }) => withClock(languageTag));
}
