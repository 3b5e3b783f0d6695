import type { ParseArgsConfig } from 'node:util';
import { UsageError } from '../project/usage-error.js';

export type Flags = Readonly<Record<string, string | boolean | (string | boolean)[] | undefined>>;

/** 0: all is well. 1: there are findings. A wrong call, 2, is a `UsageError`. */
export type ExitCode = 0 | 1;

export interface Command {
  /** What follows `anyintl` in a call. */
  usage: string;
  summary: string;
  /** One line for each flag. */
  help: readonly string[];
  flags: NonNullable<ParseArgsConfig['options']>;
  run(operands: readonly string[], flags: Flags): Promise<ExitCode>;
}

export { UsageError };

/** A flag that takes one of a few words. The first is the default. */
export function choiceOf<Word extends string>(flags: Flags, name: string, words: readonly Word[]): Word {
  const word = (flags[name] ?? words[0]) as Word;
  if (!words.includes(word)) throw new UsageError(`--${name} is '${word}', not one of ${words.join(', ')}`);
  return word;
}

/** A flag that may be repeated, and may join its items with commas. */
export function listOf(flags: Flags, name: string): string[] | undefined {
  const items = (flags[name] as string[] | undefined)?.flatMap((list) => list.split(',')).map((item) => item.trim());
  return items?.some(Boolean) ? items.filter(Boolean) : items;
}

/** Such a list of some of a few words. */
export function wordsOf<Word extends string>(flags: Flags, name: string, words: readonly Word[]): Word[] | undefined {
  return listOf(flags, name)?.map((given) => {
    const word = words.find((known) => known === given);
    if (!word) throw new UsageError(`--${name} has '${given}', which is not one of ${words.join(', ')}`);
    return word;
  });
}
