export type PluralCategory = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other';

export type PluralType = 'cardinal' | 'ordinal';

export const PLURAL_CATEGORIES: readonly PluralCategory[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

export const PLURAL_TYPES: readonly PluralType[] = ['cardinal', 'ordinal'];
