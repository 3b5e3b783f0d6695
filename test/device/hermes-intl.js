/**
 * Changes Node's `Intl` into that of Hermes 260318099, the branch of React Native 0.89. It follows `lib/VM/JSLib/Intl.cpp`,
 * and in `lib/Platform/Intl` the file `PlatformIntlApple.mm` and the Java classes. The texts are still those of Node's ICU.
 *
 * It makes the global `phone`. A test may change its `locale` and `timeZone`, and read how many `questions` were put to
 * `supportedLocalesOf`. `Date` stays in the zone of the process, as Hermes's keeps the offsets that it has cached.
 */
function imitate(platform, settings) {
  const isIos = platform === 'ios';
  const phone = { locale: 'en-US', timeZone: 'UTC', questions: 0, ...settings };
  globalThis.phone = phone;

  // iOS is asked once, and the settings after the `@` of its identifier are cut off.
  let firstLocale;
  function defaultLocale() {
    firstLocale ??= phone.locale.split('-u-')[0];
    return isIos ? firstLocale : phone.locale;
  }

  // No other option is passed on to the platform. Those at the ends are passed on, but unused by one of the two.
  const OPTIONS = {
    Collator: 'usage localeMatcher numeric caseFirst sensitivity ignorePunctuation collation',
    DateTimeFormat: `localeMatcher calendar hour12 hourCycle timeZone weekday era year month day hour minute second
      timeZoneName dateStyle timeStyle ${isIos ? 'dayPeriod fractionalSecondDigits' : 'numberingSystem'}`,
    NumberFormat: `localeMatcher numberingSystem style currency currencyDisplay currencySign unit unitDisplay useGrouping
      minimumIntegerDigits minimumFractionDigits maximumFractionDigits minimumSignificantDigits maximumSignificantDigits
      ${isIos ? '' : 'notation compactDisplay signDisplay'}`,
  };

  for (const name of Object.getOwnPropertyNames(Intl)) {
    if (!(name in OPTIONS) && name !== 'getCanonicalLocales') delete Intl[name];
  }
  for (const [name, known] of Object.entries(OPTIONS)) {
    const Native = Intl[name];
    for (const method of ['formatRange', 'formatRangeToParts']) delete Native.prototype[method];
    const { supportedLocalesOf } = Native;
    Native.supportedLocalesOf = (...given) => {
      phone.questions++;
      return supportedLocalesOf(...given);
    };
    Intl[name] = new Proxy(Native, {
      construct(_, [locales = defaultLocale(), given = {}]) {
        const options = Object.fromEntries(known.split(/\s+/).map((key) => [key, given[key]]));
        if (name === 'DateTimeFormat') options.timeZone ??= phone.timeZone;
        const instance = new Native(locales, options);
        return isIos && options.ignorePunctuation ? withLowBytes(instance) : instance;
      },
    });
  }
  if (!isIos) return;

  delete Intl.NumberFormat.prototype.formatToParts;
  // It mends the letter case of a tag, but knows no aliases.
  const { getCanonicalLocales } = Intl;
  Intl.getCanonicalLocales = (tags) => [
    ...new Set(
      [tags].flat().map((tag) => getCanonicalLocales(tag)[0].replace(/^\w+/, tag.split('-')[0].toLowerCase())),
    ),
  ];

  /** It takes the punctuation out by copying every other character with `%c`. */
  function withLowBytes(collator) {
    const { compare } = collator;
    const low = (text) => text.replace(/./gs, (unit) => String.fromCharCode(unit.charCodeAt(0) & 0xff));
    return Object.defineProperty(collator, 'compare', { value: (a, b) => compare(low(a), low(b)) });
  }
}

/** Source code for the start of a script. `platform` is `android` or `ios`. */
export const likeHermes = (platform, settings = {}) => `(${imitate})('${platform}', ${JSON.stringify(settings)});`;
