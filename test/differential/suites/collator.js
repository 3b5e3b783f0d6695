import { allLocales, code } from '../random.js';
import { namesOf } from '../real-text.js';

// Most locales are regions of a few languages, so the language is drawn first.
const languages = Object.values(
  Object.groupBy(Intl.Collator.supportedLocalesOf(allLocales), (locale) => locale.split('-')[0]),
);
const names = new Map();

function wordsOf(locale) {
  if (!names.has(locale)) names.set(locale, namesOf(locale));
  return names.get(locale);
}

function nearlyTheSame(random, word, words) {
  const letters = [...word];
  const place = random.integer(0, letters.length - 1);
  const letter = letters[place];
  letters[place] = random.pick([
    '',
    letter + letter,
    letter.toUpperCase(),
    letter.toLowerCase(),
    letter.normalize('NFD'),
    letter.normalize('NFD')[0],
    letter + random.pick([...'\u0301\u0308\u030a\u0323\u0327']),
    letter + random.pick([..." -'.$"]),
    letter + random.integer(0, 120),
    random.pick([...random.pick(words)]),
  ]);
  return letters.join('');
}

function randomPair(random, locale) {
  const words = wordsOf(locale);
  const place = random.integer(0, words.length - 1);
  const word = words[place];
  const kind = random.next();
  if (kind < 0.2) return [word, random.pick(words)];
  if (kind < 0.3) return [word, random.pick(wordsOf(random.pick(languages)[0]))];
  if (kind < 0.45) return [word, words[(place + 1) % words.length]];
  return [random.chance(0.5) ? word : nearlyTheSame(random, word, words), nearlyTheSame(random, word, words)];
}

export default [
  {
    name: 'collator',
    floor: 99.9,
    rawFloor: 99.9,
    call(random) {
      const locale = random.pick(random.pick(languages));
      const options = random.options({
        usage: ['sort', 'search'],
        sensitivity: ['base', 'accent', 'case', 'variant'],
        ignorePunctuation: [true, false],
        numeric: [true, false],
        caseFirst: ['upper', 'lower', 'false'],
        collation: new Intl.Locale(locale).getCollations(),
      });
      return `new Intl.Collator(${code(locale)}, ${code(options)}).compare(...${code(randomPair(random, locale))})`;
    },
  },
];
