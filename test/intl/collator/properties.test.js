import { Collator } from 'anyintl';
import fc from 'fast-check';
import { expect, test } from 'vitest';

// Pieces of contractions, prefixes, numbers and pairs of surrogates, so that short texts meet the hard cases.
const PIECES = [
  ...'aAácChlL·sz019٣- \u0000\u00ad\u0301\u0306\u030a\u0323\u0334\u0344ǻåậиӣเกา่\u0f71\u0f72\u0f73\u0f80\u0fb2',
  ...'かカがーゝゞ\u3099가각\u1100\u1161\u11a8中\uf900\u{2f800}\u{1d15e}\u{1d165}\u{1d7cf}\u{1e900}\u{1e944}👩🏽\u200d🍳\ufffe',
  '\ud83d',
  '\udc69',
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''));
const collator = fc
  .tuple(
    fc.constantFrom('en', 'en-u-co-emoji', 'sv', 'da', 'cs', 'hu', 'fr-CA', 'vi', 'ru', 'th', 'ja', 'ko', 'ff-Adlm'),
    fc.record(
      {
        usage: fc.constantFrom('sort', 'search'),
        sensitivity: fc.constantFrom('base', 'accent', 'case', 'variant'),
        caseFirst: fc.constantFrom('upper', 'lower'),
        numeric: fc.boolean(),
        ignorePunctuation: fc.boolean(),
      },
      { requiredKeys: [] },
    ),
  )
  .map(([locale, options]) => new Collator(locale, options));
const runs = { seed: 1, numRuns: 1500 };

test('the order is total', () => {
  fc.assert(
    fc.property(collator, text, fc.array(text, { minLength: 8, maxLength: 8 }), ({ compare }, prefix, endings) => {
      const sorted = endings.map((ending) => prefix + ending).sort(compare);
      let rank = 0;
      const ranks = sorted.map((word, i) => (i > 0 && compare(sorted[i - 1], word) !== 0 ? ++rank : rank));
      expect(sorted.map((a) => sorted.map((b) => compare(a, b)))).toEqual(
        ranks.map((a) => ranks.map((b) => Math.sign(a - b))),
      );
    }),
    runs,
  );
});

test('canonically equivalent strings are interchangeable', () => {
  fc.assert(
    fc.property(collator, text, text, text, ({ compare }, prefix, first, second) => {
      const [a, b] = [prefix + first, prefix + second];
      for (const form of ['NFC', 'NFD']) {
        expect(compare(a, a.normalize(form))).toBe(0);
        expect(compare(a.normalize(form), b)).toBe(compare(a, b));
      }
    }),
    runs,
  );
});

test('skipping a common prefix changes no result', () => {
  fc.assert(
    fc.property(collator, text, text, text, ({ compare }, prefix, a, b) => {
      // The two strings then differ at once, in characters that have no weight.
      expect(compare(`\u0001${prefix}${a}`, `\u0002${prefix}${b}`)).toBe(compare(prefix + a, prefix + b));
    }),
    runs,
  );
});
