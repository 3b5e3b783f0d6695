import type { FINDING_CODES } from '../../project/finding-codes.js';
import type { Position, TranslationErrorCode } from '../../translate/message/error.js';

export type FindingCode = (typeof FINDING_CODES)[number] | TranslationErrorCode;

export interface Finding {
  code: FindingCode;
  locale?: string;
  key?: string;
  message: string;
  /** Asked only of a finding that is printed, since it may take another pass over the file. */
  locate(): Position;
}

/** A finding in one message, or with an offset, at one character of it. */
export interface MessageFinding {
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
