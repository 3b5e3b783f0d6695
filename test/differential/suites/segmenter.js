import { code } from '../random.js';
import { declarationCodes, paragraphsOf } from '../real-text.js';

const NEED_DICTIONARIES = ['tha', 'lao', 'khm', 'mya', 'cmn_hans', 'cmn_hant', 'jpn'];
const TRICKY = [...'aAb1 .,:;\'"_?!)\n\r\u200d\u0301\u00adאב😀🏽🇦🇧ｶﾞーアあ中々한ᄀ्कⓂกา้ຄ㌀⼀'];

function randomText(random) {
  if (random.chance(0.6)) {
    const paragraph = random.pick(paragraphsOf(random.pick(random.chance(0.4) ? NEED_DICTIONARIES : declarationCodes)));
    const start = random.chance(0.5) ? 0 : random.integer(0, 50);
    return (paragraph ?? '').slice(start, start + 300);
  }
  const character = () =>
    random.chance(0.7) ? random.pick(TRICKY) : String.fromCodePoint(random.integer(0, random.pick([0x3400, 0x1ffff])));
  return Array.from({ length: random.integer(1, 10) }, character).join('');
}

export default [
  {
    name: 'segmenter',
    floor: 99.9,
    rawFloor: 99.9,
    call(random) {
      const locale = random.pick(['en', 'el', 'fi', 'ja', 'th', 'zh-TW']);
      const granularity = random.pick(['grapheme', 'word', 'word', 'sentence']);
      const text = randomText(random);
      const segments = `new Intl.Segmenter(${code(locale)}, ${code({ granularity })}).segment(${code(text)})`;
      return random.chance(0.2)
        ? `${segments}.containing(${random.integer(-1, text.length)})`
        : `Array.from(${segments}, (data) => [data.segment, data.index, data.isWordLike])`;
    },
  },
];
