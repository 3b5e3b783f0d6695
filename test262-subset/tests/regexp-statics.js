// No constructor may disturb the legacy properties of RegExp.
const options = { Locale: { region: 'AT' }, DisplayNames: { type: 'language' } };
for (const name of Object.getOwnPropertyNames(Intl).filter((name) => /^[A-Z]/.test(name))) {
  /(kept)/.exec('kept');
  new Intl[name]('sr-Latn-RS-u-nu-thai-ca-hebrew-kn', options[name]);
  assert.sameValue(RegExp.$1, 'kept', name);
}
