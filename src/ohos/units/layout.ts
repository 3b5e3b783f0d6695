/**
 * The kind of pack that names the units which ECMA-402 lacks. It has a section for each of `WIDTHS`, with plural
 * forms in the order of `extraUnits`. An empty entry is the same as `short`'s, and if that is empty, as in English.
 */
export const EXTRA_UNITS_KIND = 'extra-units';
