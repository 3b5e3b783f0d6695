/** Gives the text between the last two items of a list, for the last item. */
export type Conjunction = (last: string) => string;

/** Conjunctions that change with the next word, as in ICU. Undefined for one that never does. */
export function contextualConjunction(language: string, usual: string): Conjunction | undefined {
  if (language === 'es' && usual === ' y ') return (last) => (soundsLikeI(last) ? ' e ' : usual);
  if (language === 'es' && usual === ' o ') return (last) => (soundsLikeO(last) ? ' u ' : usual);
  if (language === 'he' && usual === ' ו') return (last) => (last === '' || isHebrew(last) ? usual : usual + '-');
  return undefined;
}

/** `i…` and `hi…`, but not `hia…` and `hie…`. */
function soundsLikeI(word: string): boolean {
  const start = word.slice(0, 3).toLowerCase();
  return word[0] === 'i' || word[0] === 'I' || (start.startsWith('hi') && start !== 'hia' && start !== 'hie');
}

/** `o…` and `ho…`, and the numbers that are read as `ocho…` and `once`. */
function soundsLikeO(word: string): boolean {
  const start = word.slice(0, 3).toLowerCase();
  return start[0] === 'o' || start[0] === '8' || start.startsWith('ho') || start === '11' || start === '11 ';
}

function isHebrew(word: string): boolean {
  const code = word.charCodeAt(0);
  return (code >= 0x591 && code <= 0x5f4) || (code >= 0xfb1d && code <= 0xfb4f);
}
