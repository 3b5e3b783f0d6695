import type { Case, Message } from '../../message/model.js';
import type { FormsContext } from '../../message/syntax.js';

/** `files.one` is a form of `files`. */
export function stemsOf(key: string): string[] | undefined {
  const stem = /^([\s\S]+)\.(zero|one|two|few|many|other)$/.exec(key)?.[1];
  return stem === undefined ? stem : [stem];
}

/** By the language's rules, as rails-i18n has them. `zero` takes 0 in every language, and so do the keys `0` and `1`. */
export function gather(stem: string, { categories, form }: FormsContext): Message {
  const cases = categories('cardinal').map((own): Case => [own, form(`${stem}.${own}`, stem + '.other')]);
  const exact: Case[] = [
    ['=0', form(stem + '.zero', stem + '.0')],
    ['=1', form(stem + '.1')],
  ];
  return [{ kind: 'cardinal', name: 'count', cases: cases.concat(exact.filter(([, message]) => message)) }];
}
