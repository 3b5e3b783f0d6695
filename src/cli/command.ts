import type { ParseArgsConfig } from 'node:util';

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

export class UsageError extends Error {}

/** A flag that takes one of a few words. The first is the default. */
export function choiceOf<Word extends string>(flags: Flags, name: string, words: readonly Word[]): Word {
  const word = (flags[name] ?? words[0]) as Word;
  if (!words.includes(word)) throw new UsageError(`--${name} is '${word}', not one of ${words.join(', ')}`);
  return word;
}
