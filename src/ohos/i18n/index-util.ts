import { chineseIndexMarks, indexLabels, scriptRuns, scriptSamples } from '../../generated/platform-i18n.js';
import { replaceAliases } from '../../intl/abstract/canonicalize.js';
import { defaultLocale } from '../../intl/abstract/default-locale.js';
import { parseLanguageTag } from '../../intl/abstract/language-tag.js';
import { Collator } from '../../intl/collator/collator.js';
import { maximize } from '../../intl/locale/likely.js';
import { lookUp, lookUpGroup } from '../../locale-data/table.js';
import { requireType } from '../errors.js';
import { RESOLVED } from '../keys.js';
import { chooseTag, standardTag, toPlatformLocale, wellFormedTags } from '../tags.js';
import { decomposeText } from './normalizer.js';
import { openRuns } from './unicode.js';

/** The label of whatever sorts before, after or between the alphabets of an index. */
const OTHERS = '…';
const MOST_LABELS = 99;

/** In a Chinese order, this and one more character sort at the start of a group. */
const MARK = '\ufdd0';
/** A mark's character counts strokes from here. */
const STROKE_BASE = 0x2800;
/** Sorts after every letter. */
const LAST = '\uffff';

/** The texts that sort from `start` on, up to the next group. */
interface Group {
  readonly start: string;
  readonly label: string;
  readonly script: number;
  /** False for one that only leads to the label of another. */
  readonly isListed: boolean;
}

interface State {
  readonly compare: (first: string, second: string) => number;
  readonly starts: string[];
  groups: Group[] | undefined;
}

const scriptAt = /* @__PURE__ */ openRuns(scriptRuns);

/** That of the first character that belongs to one script, or 0. */
function scriptOf(text: string): number {
  if (text.startsWith(MARK)) return scriptOf('一');
  return decomposeText(text.slice(0, 32), true).map(scriptAt).find(Boolean) ?? 0;
}

/** The platform also takes ICU's spelling, as in `zh_CN`. */
const tagsOf = (locale: string): string[] => wellFormedTags(locale.split('_').join('-'));

function labelsOf(tag: string): string[] {
  const { language, script, region } = maximize(replaceAliases(parseLanguageTag(tag)));
  const ids = [`${language}-${script}-${region}`, `${language}-${script}`, `${language}-${region}`, language, 'und'];
  return (ids.map((id) => lookUpGroup(indexLabels, id)).find(Boolean) as string).split('/');
}

export function getInstance(locale?: string): IndexUtil {
  if (locale !== undefined && locale !== null) requireType('locale', locale, 'string');
  return new IndexUtil(tagsOf(locale ?? '')[0]);
}

/** ICU's alphabetic index: the letters beside a list of names, and the one under which a name stands. */
export class IndexUtil {
  /** @internal */
  private readonly [RESOLVED]: State;

  /** @internal */
  constructor(tag = defaultLocale()) {
    const locale = toPlatformLocale(chooseTag(Collator, [tag]), {});
    const collator = new Collator(standardTag(locale, 'collation'), { sensitivity: 'base' });
    const { language, script } = maximize(locale.id);
    const usual = language !== 'zh' && language !== 'yue' ? '' : script === 'Hant' ? 'stroke' : 'pinyin';
    const { collation } = collator.resolvedOptions();
    const marks = usual && lookUp(chineseIndexMarks, collation === 'default' ? usual : collation);
    const starts = marks ? marks.split('').map((mark) => MARK + mark) : labelsOf(tag);
    this[RESOLVED] = { compare: collator.compare, starts, groups: undefined };
    if (marks?.startsWith('A')) this.addLocale('en');
  }

  getIndexList(): Array<string> {
    const state = this[RESOLVED];
    const samples = Array.from(scriptSamples);
    const listed = groupsOf(state).filter(({ isListed }) => isListed);
    const labels = [OTHERS];
    listed.forEach((group, index) => {
      const previous = listed[index - 1];
      const liesBetween = (sample: string, at: number): boolean =>
        at + 1 !== previous.script &&
        at + 1 !== group.script &&
        state.compare(previous.start, sample) < 0 &&
        state.compare(sample, group.start) < 0;
      if (previous && previous.script !== group.script && samples.some(liesBetween)) labels.push(OTHERS);
      labels.push(group.label);
    });
    return listed.length > 0 ? labels.concat(OTHERS) : labels;
  }

  addLocale(locale: string): void {
    requireType('locale', locale, 'string');
    for (const tag of tagsOf(locale)) this[RESOLVED].starts.push(...labelsOf(tag));
    this[RESOLVED].groups = undefined;
  }

  getIndex(text: string): string {
    requireType('text', text, 'string');
    const state = this[RESOLVED];
    const groups = groupsOf(state);
    let [low, high] = [0, groups.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (state.compare(groups[middle].start, text) <= 0) low = middle + 1;
      else high = middle;
    }
    const group = groups[low - 1];
    const isWithinAlphabet = group && (groups[low]?.script === group.script || scriptOf(text) === group.script);
    return isWithinAlphabet ? group.label : OTHERS;
  }
}

function groupsOf(state: State): Group[] {
  state.groups ??= makeGroups(distinctStarts(state), state.compare);
  return state.groups;
}

/** Of labels that sort alike, the plainest stays. Several letters are a label only where they sort as one. */
function distinctStarts({ starts, compare }: State): string[] {
  const isOneLetter = (start: string): boolean =>
    Array.from(start).length === 1 || compare(start, Array.from(start).join('\u034f')) !== 0;
  const length = (start: string): number => decomposeText(start, true).length;
  const sorted = starts
    .filter((start) => compare(start, '9' + LAST) > 0 && isOneLetter(start))
    .sort((a, b) => compare(a, b) || length(a) - length(b) || (a < b ? -1 : 1))
    .filter((start, index, all) => index === 0 || compare(all[index - 1], start) !== 0);
  const last = sorted.length - 1;
  const share = (index: number): number => Math.floor(((index + 1) * MOST_LABELS) / last);
  return last > MOST_LABELS ? sorted.filter((_, index) => index === 0 || share(index) !== share(index - 1)) : sorted;
}

function makeGroups(starts: readonly string[], compare: State['compare']): Group[] {
  const groups: Group[] = [];
  let letter: Group | undefined;
  for (const start of starts) {
    // A letter that several scripts share, such as the Hawaiian ʻokina, belongs to the alphabet that it sorts in.
    const script = scriptOf(start) || (letter?.script ?? 0);
    if (start.startsWith(MARK)) {
      const strokes = start.charCodeAt(1) - STROKE_BASE;
      const label = strokes > 0 && strokes <= 0xff ? `${strokes}劃` : start.slice(1);
      // Pinyin shares its labels with the Latin letters.
      groups.push({ start, label, script, isListed: starts.indexOf(label) < 0 });
      continue;
    }
    const group = { start, label: start, script, isListed: true };
    groups.push(group);
    // A label such as Æ may sort as AE, within another letter, which goes on after it.
    if (letter && compare(start, letter.start + LAST) < 0)
      groups.push({ ...letter, start: start + LAST, isListed: false });
    else letter = group;
  }
  return groups;
}
