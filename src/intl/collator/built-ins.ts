import { defaultLocale } from '../abstract/default-locale.js';
import { canonicalizeLocaleList, type LocalesArgument } from '../abstract/locale-list.js';
import { toText } from '../abstract/options.js';
import { toLowerCase, toUpperCase } from './case/transform-case.js';
import type { CollatorOptions } from './options.js';
import { sharedCompare } from './shared-compare.js';

function thisText(receiver: unknown, method: string): string {
  if (receiver === undefined || receiver === null) {
    throw new TypeError(`String.prototype.${method} cannot be called on ${receiver}`);
  }
  return toText(receiver);
}

function languageOf(locales: unknown): string {
  const tag = canonicalizeLocaleList(locales)[0] ?? defaultLocale();
  const end = tag.indexOf('-');
  return end < 0 ? tag : tag.slice(0, end);
}

/** The methods of `String.prototype` that ECMA-402 replaces. `length` counts only the required parameters. */
export const stringMethods = {
  localeCompare(
    this: unknown,
    that: unknown,
    locales: LocalesArgument = undefined,
    options: CollatorOptions | undefined = undefined,
  ): number {
    const a = typeof this === 'string' ? this : thisText(this, 'localeCompare');
    const b = typeof that === 'string' ? that : toText(that);
    return sharedCompare(locales, options)(a, b);
  },
  toLocaleLowerCase(this: unknown, locales: LocalesArgument = undefined): string {
    return toLowerCase(thisText(this, 'toLocaleLowerCase'), languageOf(locales));
  },
  toLocaleUpperCase(this: unknown, locales: LocalesArgument = undefined): string {
    return toUpperCase(thisText(this, 'toLocaleUpperCase'), languageOf(locales));
  },
};
