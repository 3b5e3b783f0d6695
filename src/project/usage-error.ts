/** The call or the project file is wrong, where a `TranslationError` is about what a catalog holds. */
export class UsageError extends Error {}
