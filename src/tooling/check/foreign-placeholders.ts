import { shorten } from '../../translate/message/error.js';
import type { Analysis } from './analysis.js';
import { outlineOf } from './outline.js';

/** Those of libraries whose messages no syntax here reads. */
const FOREIGN = [
  /(?<![^\s("'>]):[a-z]\w+\b(?!:)/,
  /%[a-z]\w*%/i,
  /\$\d(?![\d.,])/,
  /__[a-z]\w{0,50}__/i,
  /%[1-9](?![\w$])/,
];
/** Fewer may be chance: a price, a smiley or a sample of code. */
const TELLING = 3;

/** A note if more of the source's messages have such a placeholder than one that is read. */
export function noteForeignPlaceholders(source: Analysis): string[] {
  const entries = [...source.units().values()].map((unit) => unit.entries[0]);
  return FOREIGN.flatMap((sign) => {
    const signed = entries.filter(({ text }) => sign.test(text));
    if (signed.length < TELLING) return [];
    const reading = new Set(entries.filter((entry) => outlineOf(entry, source.project).values.size));
    const unread = signed.filter((entry) => !reading.has(entry));
    if (unread.length < TELLING || unread.length <= reading.size) return [];
    const [{ key, text }] = unread;
    return `${unread.length} messages, such as '${shorten(key)}', have a placeholder like ${shorten(sign.exec(text)?.[0] ?? '')}, which is not read: it is shown as text`;
  });
}
