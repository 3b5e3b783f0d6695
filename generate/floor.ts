/**
 * The type check holds our own code to the ES2015 library. These needs come from code that it does not see: esbuild's
 * helper for object spread, and the locale matcher.
 */
const STAND_INS: readonly (readonly [RegExp, string])[] = [
  // `b` is an object literal with the properties that follow a spread.
  [/(var __spreadProps = \(a, b\) => )__defProps\(a, __getOwnPropDescs\(b\)\)/, '$1__spreadValues(a, b)'],
  [/^ *var __(defProps|getOwnPropDescs) = .*\n/gm, ''],
  [/= Array\.prototype\.includes;/, '= function (item) { return this.indexOf(item) >= 0; };'],
  // Before ES2019 a sort need not be stable, and Duktape's is not. The items are positions.
  [/(sortLocaleIndexes, result, \[\(a, b\) => rank\(a\) - rank\(b\))/, '$1 || a - b'],
];

export function withinEs2015(code: string): string {
  return STAND_INS.reduce((text, [pattern, standIn]) => text.replace(pattern, standIn), code);
}
