import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { allLocales, cldrXmlDir, readMain } from '../cldr.js';
import { PLATFORM_LANGUAGES } from './languages.js';

type Characters = { characters: { index?: string; exemplarCharacters: string } };

const LATIN = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** The members of a set in CLDR's notation, such as `[A-C {CH} \u0300]`. */
function membersOf(set: string): string[] {
  const text = set
    .slice(1, -1)
    .replace(/\\u(\w{4})|\\U(\w{8})/g, (_, short, long) => String.fromCodePoint(Number.parseInt(short ?? long, 16)));
  return [...text.matchAll(/\{(.+?)\}|\\?(\S)(?:-(\S))?/gu)].flatMap(([, string, first, last = first]) => {
    if (string) return [string];
    const [from, to] = [first, last].map((character) => character.codePointAt(0) as number);
    return Array.from({ length: to - from + 1 }, (_, step) => String.fromCodePoint(from + step));
  });
}

/** For a locale with no index, ICU takes the capitals of its letters, and all of A to Z if it has one of them. */
function labelsOf(tag: string): string {
  const { index, exemplarCharacters } = readMain<Characters>('cldr-misc-full', tag, 'characters').characters;
  const stated = membersOf(index ?? '[]');
  if (stated.length > 0) return stated.join('/');
  const letters = membersOf(exemplarCharacters).map((letter) => letter.toUpperCase());
  const isLatin = letters.length === 0 || letters.some((letter) => LATIN.includes(letter));
  return [...new Set([...(isLatin ? LATIN : []), ...letters])].join('/');
}

/** The labels of each locale that has others than its tag without the last subtag. `und` stands for the rest. */
export function indexLabels(): [tag: string, labels: string][] {
  const tags = allLocales.filter((tag) => PLATFORM_LANGUAGES.includes(tag.split('-')[0]));
  const labels = new Map(['und', ...tags].map((tag) => [tag, labelsOf(tag)]));
  const shorter = (tag: string): string => (tag.includes('-') ? tag.slice(0, tag.lastIndexOf('-')) : 'und');
  return [...labels].filter(([tag, own]) => tag === 'und' || own !== labels.get(shorter(tag)));
}

/** Chinese orders mark where each group starts, with U+FDD0 and one more character. Gives those, by the order. */
export function chineseIndexMarks(): [collation: string, marks: string][] {
  const rules = readFileSync(join(cldrXmlDir, 'collation/zh.xml'), 'utf8');
  return ['pinyin', 'stroke', 'zhuyin'].map((type) => {
    const [own] = rules.match(new RegExp(`<collation type=['"]${type}['"]>[^]*?</collation>`)) ?? [''];
    const marks = [...own.matchAll(/\\uFDD0'?(\\u\w{4}|[^'])/g)].map(([, mark]) => membersOf(`[${mark}]`)[0]);
    if (marks.length === 0) throw new Error(`The order ${type} has no marks for an index`);
    return [type, marks.join('')];
  });
}
