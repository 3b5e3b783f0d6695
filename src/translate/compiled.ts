// What the modules of `anyintl compile` import. These names are part of its format, so they stay.
export { hostBinding as hostIntl } from './bindings/host.js';
export { bindServices as ownIntl } from './bindings/own.js';
export { PlainNumberFormat } from './bindings/plain-numbers.js';
export { type CompiledCatalog, type CompiledOptions, openCatalog } from './catalog/compiled-catalog.js';
export { spelledAs } from './catalog/key-spellings.js';
export { respell } from './catalog/names.js';
export { openSplitCatalog } from './catalog/split/split-catalog.js';
export { unpack } from './catalog/unpack.js';
export * from './compiled-features.js';
