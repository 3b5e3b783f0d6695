export const RELATIVE_UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'] as const;

export type RelativeUnit = (typeof RELATIVE_UNITS)[number];

/**
 * A `relative-time-format` pack has a section for each of `WIDTHS`, with these entries for each unit. An empty entry
 * is the same as `short`'s.
 */
export const RelativeEntry = {
  /** Plural forms. */
  Past: 0,
  Future: 1,
  /** `today`. The phrases from two units ago to two units ahead lie around it. */
  Present: 4,
  Count: 7,
} as const;

export const FURTHEST_PHRASE = 2;
