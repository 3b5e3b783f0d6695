import { CATEGORY_BLOCK_BITS, DICTIONARY_NAMES } from '../../src/intl/segmenter/layout.js';
import { type Output, tableModule } from '../output.js';
import { type Category, CODE_POINTS, readCategories } from '../segmentation/categories.js';
import { graphemeRules } from '../segmentation/grapheme-rules.js';
import { compileMachine } from '../segmentation/machine.js';
import { sentenceRules } from '../segmentation/sentence-rules.js';
import { wordRules } from '../segmentation/word-rules.js';
import { packNumbers, withShortGaps } from '../unicode/pack-numbers.js';

const BLOCK_SIZE = 1 << CATEGORY_BLOCK_BITS;

function packBlock(categories: number[]): string {
  const runs: number[][] = [];
  for (const category of categories) {
    if (runs.at(-1)?.[0] === category) runs[runs.length - 1][1]++;
    else runs.push([category, 1]);
  }
  if (runs[runs.length - 1][0] === 1) runs.pop();
  return packNumbers(runs.flat());
}

export default async function generate(): Promise<Output> {
  const categoryOf = await readCategories();
  const keyOf = (codePoint: number): string => Object.values(categoryOf(codePoint)).join();
  const keys = Array.from({ length: CODE_POINTS }, (_, codePoint) => keyOf(codePoint));
  // Unassigned code points come first, to be category 1, and those that need a dictionary last.
  const samples = [...new Set([keys[CODE_POINTS - 1], ...keys])].map((key) => keys.indexOf(key));
  const needsDictionary = (codePoint: number): number => Number(categoryOf(codePoint).dictionary !== undefined);
  samples.sort((a, b) => needsDictionary(a) - needsDictionary(b));
  const numbers = new Map(samples.map((codePoint, index) => [keys[codePoint], index + 1]));
  const categories: Category[] = samples.map(categoryOf);

  const blocks = Array.from({ length: CODE_POINTS / BLOCK_SIZE }, (_, index) =>
    packBlock(keys.slice(index * BLOCK_SIZE, (index + 1) * BLOCK_SIZE).map((key) => numbers.get(key) as number)),
  );
  return tableModule('segmentation', {
    categoryBlocks: withShortGaps(blocks.join(' ')),
    rowLength: categories.length + 1,
    firstDictionaryCategory: categories.findIndex(({ dictionary }) => dictionary) + 1,
    dictionaryOfCategory: categories.flatMap(({ dictionary }) =>
      dictionary ? DICTIONARY_NAMES.indexOf(dictionary) : [],
    ),
    markCategories: categories.flatMap(({ dictionary, word }, index) =>
      dictionary && word === 'Extend' ? index + 1 : [],
    ),
    graphemeRules: packNumbers(compileMachine(graphemeRules, categories)),
    wordRules: packNumbers(compileMachine(wordRules, categories)),
    sentenceRules: packNumbers(compileMachine(sentenceRules(false), categories)),
    greekSentenceRules: packNumbers(compileMachine(sentenceRules(true), categories)),
  });
}
