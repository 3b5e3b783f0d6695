import fc from 'fast-check';
import { expect, test } from 'vitest';
import { storedText, wholeText } from '../../dist/locale-data/narrowing.js';

test.each([
  ['Polish', 'styczeń|październik|środa\n'],
  ['Russian', 'январь|февраль|воскресенье\n'],
  ['Adlam', '𞤅𞤭𞥅𞤤𞤮|𞤕𞤮𞤤𞤼𞤮\n'],
])('a long text in %s is stored as ASCII', (_, line) => {
  expect(storedText(line.repeat(50))[0]).toMatch(/^[ -~\n]+$/);
});

test('any text comes back as it was', () => {
  const piece = fc.oneof(fc.constantFrom(...'~|"\\\n^'), fc.string({ unit: 'binary' }), fc.string());
  fc.assert(
    fc.property(fc.array(piece, { size: 'medium' }), (pieces) => {
      const text = pieces.join('') + 'январь'.repeat(400);
      expect(typeof storedText(text)).toBe('object');
      expect(wholeText(storedText(text))).toBe(text);
      expect(wholeText(storedText(`${pieces[0]}\n${text}`, [0]))).toBe(`${pieces[0]}\n${text}`);
    }),
    { seed: 1 },
  );
});
