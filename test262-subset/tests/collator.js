assert.readsOptions(
  (options) => new Intl.Collator('en', options),
  ['usage', 'localeMatcher', 'collation', 'numeric', 'caseFirst', 'sensitivity', 'ignorePunctuation'],
);

const collator = new Intl.Collator('en');
assert.compareArray(
  Object.keys(collator.resolvedOptions()),
  'locale usage sensitivity ignorePunctuation collation numeric caseFirst'.split(' '),
);
assert.sameValue(collator.compare, collator.compare, 'one bound function for each collator');
assert(collator.compare !== new Intl.Collator('en').compare, 'collators share a bound function');
assert.property(collator.compare, 'name', { value: '' });
assert.property(collator.compare, 'length', { value: 2 });
assert.throws(TypeError, () => new collator.compare('a', 'b'));

for (const [name, length] of Object.entries({ localeCompare: 1, toLocaleLowerCase: 0, toLocaleUpperCase: 0 })) {
  assert.property(String.prototype, name, { writable: true, enumerable: false, configurable: true });
  assert.property(String.prototype[name], 'length', { value: length });
  assert.throws(TypeError, () => String.prototype[name].call(undefined), name);
}
assert.sameValue(String.prototype.localeCompare.call(5, { toString: () => '5', valueOf: () => 6 }), 0);
assert.throws(RangeError, () => 'a'.toLocaleUpperCase(['tr', 'not a tag']));
