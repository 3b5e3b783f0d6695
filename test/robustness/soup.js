import fc from 'fast-check';

/** Texts made of a grammar's words in any order, with now and then any character at all. */
export function soup(words, maxLength = 20) {
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...words), weight: 12 },
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  return fc.array(piece, { size: 'medium', maxLength }).map((pieces) => pieces.join(''));
}
