// The features that a compiled catalog imports if its messages use them. `anyintl compile` reads this list.
export { customFormats } from './message/formats/custom.js';
export { dates } from './message/formats/date.js';
export { numbers } from './message/formats/number.js';
export { lists, relativeTimes } from './message/formats/phrases.js';
export { markup } from './message/markup.js';
export { references } from './message/parts/reference.js';
export { rules } from './message/parts/rule.js';
export { tags } from './message/parts/tag.js';
export { extensionCalls } from './syntaxes/extension/calls.js';
export { currencySymbols } from './syntaxes/flutter/symbols.js';
export { i18nextCalls } from './syntaxes/i18next/calls.js';
export { variableOptions } from './syntaxes/paraglide/options.js';
export { printfConversions } from './syntaxes/printf/conversions.js';
export { pythonFormats } from './syntaxes/python/formats.js';
export { vueCalls } from './syntaxes/vue/calls.js';
export { vueModifiers } from './syntaxes/vue/modifiers.js';
