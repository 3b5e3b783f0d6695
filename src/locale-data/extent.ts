// What a build can hold. `anyintl bundle` writes other values here, and then drops the code that they rule out.

/** Whether an app can mend missing data with an import. A finished script has no imports. */
export const takesImports: boolean = true;

/** Whether there can be any locale but English. If not, every pack is stored as plain text. */
export const takesLocales: boolean = true;
