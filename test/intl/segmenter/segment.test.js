import { Segmenter } from 'anyintl';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const segmentsOf = (locale, granularity, text) => Array.from(new Segmenter(locale, { granularity }).segment(text));

describe('segment', () => {
  test.each([
    ['en', 'grapheme', 'a|\u{1F3F3}\uFE0F\u200D\u{1F308}|\u{1F1F3}\u{1F1FF}|e\u0301'],
    ['en', 'grapheme', '🇩🇪|🇫🇷|🇮|\r\n|\udc00|\ud800'],
    ['hi', 'grapheme', 'न|म|स्ते'],
    ['ko', 'grapheme', '\u1112\u1161\u11ab|글'],
    ['en', 'word', "can't|  |pay| |$|3,456.78|,| |e.g|.| |snake_case|-|x"],
    ['he', 'word', 'צה"ל| |ג\''],
    ['ko', 'word', '안녕하세요| |TV|를'],
    ['th', 'word', 'ภาษา|ไทย|ง่าย| |abc'],
    ['en', 'word', '我们|喜欢|学习|中文|。'],
    ['ja', 'word', '今日|は|東京|で|コーヒー|を|飲む'],
    ['ja', 'word', 'ﾃﾞｰﾀ|の|分析'],
    ['en', 'sentence', 'It is 3.5 km, i.e. far. |"Is it?" |Yes!\r\n|The U.S.A. is next'],
    ['en', 'sentence', 'Τι; Ναι.'],
    ['el-CY', 'sentence', 'Τι; |Ναι.'],
  ])('%s %s: %s', (locale, granularity, divided) => {
    const expected = divided.split('|');
    expect(segmentsOf(locale, granularity, expected.join('')).map(({ segment }) => segment)).toEqual(expected);
  });

  test('tells words from the rest', () => {
    const words = segmentsOf('en', 'word', 'Hi, 42 😀 中文_').filter(({ isWordLike }) => isWordLike);
    expect(words.map(({ segment }) => segment)).toEqual(['Hi', '42', '中文']);
  });

  test('describes each segment', () => {
    expect(segmentsOf('en', 'grapheme', '😀a')[1]).toStrictEqual({ segment: 'a', index: 2, input: '😀a' });
    expect(segmentsOf('en', 'word', '')).toEqual([]);
  });

  // Quadratic work on these would outlast the time limit of a test many times over.
  test.each([
    ['grapheme', '🇩🇪', 300_000],
    ['word', 'a.\u0301 ', 900_000],
    ['word', '中文', 300_000],
    ['word', 'ภาษา', 300_000],
    ['sentence', 'A. ( ', 300_001],
  ])('%s: a long text of %s, forwards and backwards', (granularity, piece, count) => {
    const text = piece.repeat(300_000);
    const segments = new Segmenter('en', { granularity }).segment(text);
    let [forwards, backwards] = [0, 0];
    for (const _ of segments) forwards++;
    for (let end = text.length; end > 0; end = segments.containing(end - 1).index) backwards++;
    expect([forwards, backwards]).toEqual([count, count]);
  });
});

describe('containing', () => {
  test.each([
    [undefined, 'one'],
    [-0.5, 'one'],
    ['3', ' '],
    [6.9, 'two'],
    [7, undefined],
    [-1, undefined],
  ])('%j', (index, expected) => {
    expect(new Segmenter('en', { granularity: 'word' }).segment('one two').containing(index)?.segment).toBe(expected);
  });

  test('agrees with the iterator, in any order of calls', () => {
    const pieces = fc.constantFrom(...'aB1 .,\'"?)\r\n\u200d\u0301א😀🇩ア中文한्कกา', '\ud83d');
    const text = fc.array(pieces, { minLength: 1, maxLength: 30 }).map((list) => list.join(''));
    fc.assert(
      fc.property(
        fc.constantFrom('grapheme', 'word', 'sentence'),
        text,
        fc.array(fc.nat()),
        (granularity, input, picks) => {
          const segments = new Segmenter('en', { granularity }).segment(input);
          const all = [...segments];
          expect(all.map(({ segment }) => segment).join('')).toBe(input);
          for (const position of picks.map((pick) => pick % input.length)) {
            expect(segments.containing(position)).toEqual(all.findLast(({ index }) => index <= position));
          }
        },
      ),
      { seed: 1, numRuns: 2000 },
    );
  });
});

test('knows every locale', () => {
  expect(Segmenter.supportedLocalesOf(['zh-TW', 'kl', 'zxx'])).toEqual(['zh-TW', 'kl']);
  expect(new Segmenter('de-AT-u-nu-thai').resolvedOptions()).toEqual({ locale: 'de-AT', granularity: 'grapheme' });
  expect(() => new Segmenter('en', { granularity: 'line' })).toThrow(RangeError);
});
