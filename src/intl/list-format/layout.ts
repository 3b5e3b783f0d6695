/**
 * A `list-format` pack has a section for each of these and, within that, each of `WIDTHS`. Its entries are
 * `LIST_PATTERNS`, without the `{0}` that begins every one.
 */
export const LIST_TYPES = ['conjunction', 'disjunction', 'unit'] as const;

export const LIST_PATTERNS = ['2', 'start', 'middle', 'end'] as const;

export type ListType = (typeof LIST_TYPES)[number];
