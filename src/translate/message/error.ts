export type TranslationErrorCode =
  | 'missing-key'
  | 'not-loaded'
  | 'missing-value'
  | 'invalid-value'
  | 'syntax'
  | 'limit'
  | 'invalid-locale'
  | 'invalid-file'
  | 'duplicate-key';

export interface Position {
  file: string;
  line: number;
  column: number;
}

export interface ErrorDetails extends Partial<Position> {
  locale?: string;
  key?: string;
  offset?: number;
}

export class TranslationError extends Error {
  declare readonly code: TranslationErrorCode;
  /** The cause alone; `message` puts the place before it. */
  declare readonly reason: string;
  declare readonly locale?: string;
  declare readonly key?: string;
  /** For an error about a message's text, the position in that text, from 0. A compiled message has none. */
  declare readonly offset?: number;
  declare readonly file?: string;
  declare readonly line?: number;
  declare readonly column?: number;

  constructor(code: TranslationErrorCode, reason: string, details: ErrorDetails = {}) {
    const { file, line, column, locale, key } = details;
    const place = file ? file + (line ? `:${line}:${column}: ` : ': ') : '';
    super(place + (locale && key !== undefined ? `${locale} '${shorten(key)}': ` : '') + reason);
    Object.assign(this, { name: 'TranslationError', code, reason }, details);
  }
}

/** A fault in a message, raised by code that does not know which message it is reading. */
export class Fault {
  /** Set if it lies in one of the message's forms. */
  declare key?: string;

  constructor(
    readonly reason: string,
    readonly offset?: number,
    readonly code: TranslationErrorCode = 'syntax',
  ) {}
}

export function enforceLimit(size: number, limit: number, what: string, offset?: number): void {
  if (size > limit) throw new Fault(`Over the limit of ${limit} ${what}`, offset, 'limit');
}

export function toFault(thrown: unknown, code?: TranslationErrorCode): Fault {
  return thrown instanceof Fault
    ? thrown
    : new Fault(thrown instanceof Error ? thrown.message : 'Failed', undefined, code);
}

export function shorten(text: string): string {
  return text.length > 200 ? text.slice(0, 200) + '…' : text;
}
