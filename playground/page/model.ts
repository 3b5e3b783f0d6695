import type * as anyintl from 'anyintl';
import type { Catalog } from 'anyintl/translate';

/** One side of the comparison: this package, or the browser. */
export type Implementation = typeof anyintl.Intl & { Catalog: typeof Catalog };

export interface Field {
  readonly name: string;
  readonly kind: 'text' | 'lines' | 'number' | 'choice';
  readonly initial?: string;
  readonly hint?: string;
  /** All values of a choice, or suggestions for a text. */
  readonly values?: readonly string[];
}

export interface Part {
  readonly type: string;
  readonly value: string;
}

export interface Answer {
  readonly value: string | readonly string[];
  readonly parts?: readonly Part[];
  readonly resolved?: object;
}

export interface Request {
  readonly locale: string;
  readonly options: object;
  readonly inputs: Readonly<Record<string, string>>;
}

export interface Service {
  readonly name: keyof Implementation;
  readonly label: string;
  /** What follows `anyintl/locale/<tag>` in the import of its data. Undefined if it needs none. */
  readonly dataPath?: string;
  readonly inputs: readonly Field[];
  readonly options: readonly Field[];
  dictionaries?(request: Request): string[];
  answer(implementation: Implementation, request: Request): Answer;
  /** Statements that give the answer's value. `construction` is the class with its locale and options. */
  code(construction: string, request: Request): string;
}
