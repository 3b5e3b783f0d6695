import { dictionaryOfCategory, firstDictionaryCategory } from '../../../generated/segmentation.js';
import { categoryAt } from '../categories.js';
import { DICTIONARY_NAMES, type DictionaryName } from '../layout.js';
import { divideChineseOrJapanese } from './chinese-japanese.js';
import { openDictionary } from './dictionary.js';
import { divideSoutheastAsian } from './southeast-asian.js';

function dictionaryAt(text: string, index: number): DictionaryName | undefined {
  const place = categoryAt(text, index) - firstDictionaryCategory;
  return place < 0 ? undefined : DICTIONARY_NAMES[dictionaryOfCategory[place]];
}

/** The word boundaries inside a segment, where it has runs of a script that is written without spaces. */
export function divideByDictionary(text: string, start: number, end: number): number[] {
  const found: number[] = [];
  while (start < end) {
    const name = dictionaryAt(text, start);
    let runEnd = start;
    do runEnd += (text.codePointAt(runEnd) as number) > 0xffff ? 2 : 1;
    while (runEnd < end && dictionaryAt(text, runEnd) === name);
    if (name !== undefined && runEnd - start > 1) {
      const dictionary = openDictionary(name);
      if (name === 'cj') divideChineseOrJapanese(dictionary, text, start, runEnd, found);
      else if (dictionary !== undefined) divideSoutheastAsian(dictionary, name, text, start, runEnd, found);
    }
    start = runEnd;
  }
  return found;
}
