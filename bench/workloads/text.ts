import type { Workload } from '../workload.js';

const SYLLABLES = 'an be berg chen da el fü ge hau in jä ka lich mo ne ö pa rei sch ße ter un ver wo zu'.split(' ');

/** A German-looking word for each number. Every third is a noun. */
function word(seed: number): string {
  let text = '';
  let rest = (seed * 2654435761) % 4294967296;
  for (let i = 0; i < 2 + (seed % 4); i++, rest = Math.floor(rest / SYLLABLES.length)) {
    text += SYLLABLES[rest % SYLLABLES.length];
  }
  return seed % 3 === 0 ? text[0].toUpperCase() + text.slice(1) : text;
}

function words(count: number, first = 0): string[] {
  return Array.from({ length: count }, (_, i) => word(first + i));
}

function sorting(name: string, count: number, comparer: () => (a: string, b: string) => number): Workload {
  return {
    name,
    lacksFormatJs: true,
    onlyOnV8: count > 1000,
    prepare() {
      const list = words(count + 1000);
      const compare = comparer();
      return (call) => list.slice(call % 1000, (call % 1000) + count).sort(compare);
    },
  };
}

function segmenting(name: string, granularity: 'grapheme' | 'word' | 'sentence'): Workload {
  return {
    name,
    prepare() {
      const segmenter = new Intl.Segmenter('de', { granularity });
      const sentence = (first: number): string => `${words(15, first).join(' ')}.`;
      const texts = Array.from({ length: 100 }, (_, i) => `${sentence(i * 30)} ${sentence(i * 30 + 15)} 👍🏽`);
      return (call) => {
        let count = 0;
        for (const { segment } of segmenter.segment(texts[call % texts.length])) count += segment.length;
        return count;
      };
    },
  };
}

const workloads: Workload[] = [
  sorting('sort 1,000 words', 1000, () => new Intl.Collator('de').compare),
  sorting('sort 100,000 words', 100_000, () => new Intl.Collator('de').compare),
  sorting('sort 1,000 words with localeCompare', 1000, () => (a, b) => a.localeCompare(b, 'de')),
  segmenting('graphemes of 30 words', 'grapheme'),
  segmenting('words of 30 words', 'word'),
  segmenting('sentences of 30 words', 'sentence'),
];

export default workloads;
