import type { Position, TranslationErrorCode } from '../../translate/message/error.js';

/** Every code that `check` gives, the gravest first: what breaks on screen, wrong grammar, and what only lies about. */
export const CODES = [
  'invalid-file',
  'invalid-locale',
  'duplicate-key',
  'syntax',
  'limit',
  'undefined-key',
  'cycle',
  'missing-reference',
  'apostrophe',
  'placeholder',
  'tag',
  'missing-form',
  'unreachable-form',
  'unreferenced-key',
  'missing-key',
  'unused-key',
] as const;

export type FindingCode = (typeof CODES)[number] | TranslationErrorCode;

export interface Finding {
  code: FindingCode;
  locale?: string;
  key?: string;
  message: string;
  /** Asked only of a finding that is printed, since it may take another pass over the file. */
  locate(): Position;
}

/** A finding in one message, or with an offset, at one character of it. */
export interface Remark {
  code: FindingCode;
  key: string;
  offset?: number;
  message: string;
}

export interface Coverage {
  locale: string;
  translated: number;
  total: number;
}

export interface CheckReport {
  source: string | undefined;
  findings: Finding[];
  coverage: Coverage[];
  ignored: string[];
  /** What could not be checked, and why. */
  notes: string[];
}
