import { BoundCatalog } from './catalog.js';
import { Formatters } from './formatters.js';
import { hostBinding } from './host-binding.js';
import { type KeyOrTexts, type TransOptions, transWith } from './trans.js';
import type { AnyMessages, CatalogOptions } from './types.js';

export * from './shared-exports.js';

/** Messages in many locales, formatted by the host's `Intl`. */
export class Catalog<Messages = AnyMessages> extends BoundCatalog<Messages> {
  constructor(options?: CatalogOptions) {
    super(hostBinding, options);
  }
}

let formatters: Formatters | undefined;

export function trans<Text extends string = string>(keyOrTexts: KeyOrTexts, options?: TransOptions): Text {
  formatters ||= new Formatters(hostBinding);
  return transWith(formatters, keyOrTexts, options) as Text;
}
