import { Segmenter } from '../../intl/segmenter/segmenter.js';
import type { PolyfillService } from '../service.js';

const RAINBOW_FLAG = '\u{1f3f3}\ufe0f\u200d\u{1f308}';

export const segmenterService: PolyfillService = {
  name: 'Segmenter',
  implementation: Segmenter,
  isSound(host) {
    const word = new host.Segmenter('en', { granularity: 'word' }).segment("I can't.").containing(5);
    const graphemes = Array.from(new host.Segmenter('en').segment(RAINBOW_FLAG + 'e\u0301'));
    return word?.segment === "can't" && word.isWordLike === true && graphemes.length === 2;
  },
};
