/** Every code that `check` gives, the gravest first: what breaks on screen, wrong grammar, and what only lies about. */
export const FINDING_CODES = [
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
