assert.readsOptions((options) => new Intl.Segmenter('en', options), ['localeMatcher', 'granularity']);
assert.throws(TypeError, () => new Intl.Segmenter('en', 'word'));

const segments = new Intl.Segmenter('en', { granularity: 'word' }).segment('a b');
const segmentsPrototype = Object.getPrototypeOf(segments);
assert.compareArray(Reflect.ownKeys(segmentsPrototype), ['containing', Symbol.iterator]);
assert.property(segmentsPrototype[Symbol.iterator], 'name', { value: '[Symbol.iterator]' });
assert.compareArray(Object.keys(segments.containing(0)), ['segment', 'index', 'input', 'isWordLike']);
assert.throws(TypeError, () => segments.containing.call(Object.create(segments), 0));
assert.throws(TypeError, () => segments.containing(0n));

const [first, second] = [segments[Symbol.iterator](), segments[Symbol.iterator]()];
const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]()));
assert.sameValue(Object.getPrototypeOf(Object.getPrototypeOf(first)), iteratorPrototype);
assert.sameValue(first[Symbol.toStringTag], 'Segmenter String Iterator');
assert.throws(TypeError, () => first.next.call(segments));
assert.compareArray(
  [first, first, second, first, first, first].map((iterator) => iterator.next().value?.segment),
  ['a', ' ', 'a', 'b', undefined, undefined],
);
