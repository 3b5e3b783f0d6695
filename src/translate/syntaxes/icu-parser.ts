// The build bundles this file's import, so that users need not install it. generate/icu-parser-patch.ts adapts it.
import { _Parser } from '@formatjs/icu-messageformat-parser';

export interface Located {
  location: { offset: number };
}

type Skeleton = { pattern: string } | { parsedOptions: Record<string, unknown> };

/** `type` is the library's `TYPE`: argument (1), number, date, time, select, plural, pound. */
export type Element = Located & { value: string } & (
    | { type: 1 | 7 }
    | { type: 2 | 3 | 4; style: string | Skeleton | null }
    | {
        type: 5 | 6;
        options: [keyword: string, { value: Element[] }][];
        offset?: number;
        pluralType?: 'cardinal' | 'ordinal';
      }
  );

export interface Result<T> {
  val: T;
  err?: Located & { kind: number };
}

/** The steps of the library's parser that icu.ts extends. Its version is pinned, as it declares them private. */
export interface Parser {
  readonly message: string;
  offset(): number;
  bumpTo(offset: number): void;
  parseMessage(depth: number, parent: string, inTag: boolean): Result<Element[]>;
  parseLiteral(depth: number, parent: string): Result<unknown>;
  parseSimpleArgStyleIfPossible(): Result<string>;
  tryParseQuote(parent: string): string | null;
}

export const Parser = _Parser as unknown as new (message: string) => Parser;
