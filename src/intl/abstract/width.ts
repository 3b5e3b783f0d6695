/** `short` is first because CLDR's other widths of a unit fall back to it. */
export const WIDTHS = ['short', 'long', 'narrow'] as const;

export type Width = (typeof WIDTHS)[number];
