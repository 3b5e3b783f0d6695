assert.readsOptions(
  (options) => new Intl.DateTimeFormat('en', options),
  [
    ...'localeMatcher calendar numberingSystem hour12 hourCycle timeZone'.split(' '),
    ...'weekday era year month day dayPeriod hour minute second fractionalSecondDigits timeZoneName'.split(' '),
    ...['formatMatcher', 'dateStyle', 'timeStyle'],
  ],
);

const utc = { timeZone: 'UTC' };
const dateTimeFormat = new Intl.DateTimeFormat('en', utc);
assert.sameValue(dateTimeFormat.format, dateTimeFormat.format, 'the bound function is kept');
assert.property(dateTimeFormat.format, 'name', { value: '' });
assert.property(dateTimeFormat.format, 'length', { value: 1 });
assert.sameValue(dateTimeFormat.format(-0.9), '1/1/1970', 'fractions are cut towards zero');
assert.sameValue(dateTimeFormat.format({ valueOf: () => 864e5 }), '1/2/1970');
assert.throws(RangeError, () => dateTimeFormat.format('2024-03-08'));
assert.throws(TypeError, () => dateTimeFormat.format(1n));

const legacy = Object.create(Intl.DateTimeFormat.prototype);
assert.sameValue(Intl.DateTimeFormat.call(legacy, 'de', utc), legacy);
assert.sameValue(legacy.format(0), '1.1.1970');

const localeOf = (tag, options) => new Intl.DateTimeFormat(tag, options).resolvedOptions().locale;
assert.sameValue(localeOf('en-u-nu-thai-hc-h23-ca-roc-kn'), 'en-u-ca-roc-hc-h23-nu-thai');
assert.sameValue(localeOf('en-u-hc-h23', { hour12: false }), 'en');
assert.sameValue(localeOf('en-u-ca-roc', { calendar: 'hebrew' }), 'en');

const date = new Date(Date.UTC(2024, 0, 5, 16, 20));
assert.sameValue(date.toLocaleString('de', utc), '5.1.2024, 16:20:00');
assert.sameValue(date.toLocaleDateString('en', { ...utc, hour: 'numeric' }), '1/5/2024, 4 PM');
assert.sameValue(date.toLocaleTimeString('en-US', utc), '4:20:00 PM');
assert.sameValue(date.toLocaleTimeString('en', { ...utc, weekday: 'short' }), 'Fri 4:20:00 PM');
assert.sameValue(new Date(Number.NaN).toLocaleString('not a tag'), 'Invalid Date');
assert.throws(TypeError, () => date.toLocaleDateString('en', { timeStyle: 'short' }));
assert.throws(TypeError, () => date.toLocaleTimeString('en', { dateStyle: 'short' }));
assert.throws(TypeError, () => Date.prototype.toLocaleString.call(0));
