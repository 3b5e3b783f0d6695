// What ES5 engines lack or get wrong, and core-js does not mend. Each piece is source code, and tests the engine first.

const TYPED_ARRAYS = ['Int8Array', 'Uint8Array', 'Uint16Array', 'Int32Array'];

/**
 * Typed arrays serve only as tables of zeros that are filled in, so where an engine has none, as MuJS, an array will do.
 * It stays inside the script. Those of core-js would make an accessor for each of 65,536 items.
 */
const PLAIN_TABLE = `function Table(length) {
  for (var table = [], i = 0; i < length; i++) table[i] = 0;
  table.set = function (items, offset) {
    for (var i = 0; i < items.length; i++) table[(offset || 0) + i] = items[i];
  };
  return table;
}`;

const REPLACE = `function replace(owner, name, method) {
  Object.defineProperty(owner, name, { value: method, writable: true, configurable: true });
}`;

/** Rhino's typed arrays have no prototype in common for the polyfill to change. That of arrays works on them too. */
const SHARE_TO_LOCALE_STRING = `
for (var names = 'Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64'.split(' '), i = 0; i < 9; i++) {
  var own = (this[names[i] + 'Array'] || {}).prototype;
  if (own && own.toLocaleString === Object.prototype.toLocaleString) {
    replace(own, 'toLocaleString', function () {
      return [].toLocaleString.apply(this, arguments);
    });
  }
}`;

/**
 * MuJS 1.3 swaps the ends of a backward slice, cannot reduce one item, cannot bind a method of core-js, and does not
 * count an item that was defined rather than assigned.
 */
const MUJS_METHODS = `
var slice = ''.slice;
if ('ab'.slice(1, 0)) {
  replace(String.prototype, 'slice', function (start, end) {
    if (end === undefined) return slice.call(this, start);
    var length = start < 0 || end < 0 ? String(this).length : 0;
    return (start < 0 ? length + start : start) >= (end < 0 ? length + end : end) ? '' : slice.call(this, start, end);
  });
}
var reduce = [].reduce;
try {
  [0].reduce(replace);
} catch (error) {
  replace(Array.prototype, 'reduce', function (combine) {
    return this.length === 1 && arguments.length === 1 ? this[0] : reduce.apply(this, arguments);
  });
}
var bind = Function.prototype.bind;
try {
  var method = function () {};
  method.prototype = undefined;
  method.bind(null);
} catch (error) {
  replace(Function.prototype, 'bind', function (receiver) {
    if (this.prototype) return bind.apply(this, arguments);
    var target = this, first = [].slice.call(arguments, 1);
    return function () {
      return target.apply(receiver, first.concat([].slice.call(arguments)));
    };
  });
}
var define = Object.defineProperty;
if (define([], '0', { value: 0 }).length === 0) {
  replace(Object, 'defineProperty', function (target, key, descriptor) {
    define(target, key, descriptor);
    if (Array.isArray(target) && /^\\d+$/.test(String(key)) && key >= target.length) target.length = +key + 1;
    return target;
  });
}`;

/** The functions also keep Babel's helpers from becoming globals. */
export function withMends(script: string): string {
  const tables = TYPED_ARRAYS.map((name) => `typeof ${name}=="undefined"?Table:${name}`);
  const call = `(function(${TYPED_ARRAYS}){${script}}).call(this,${tables});`;
  return `!function(){${PLAIN_TABLE}${REPLACE}${MUJS_METHODS}${SHARE_TO_LOCALE_STRING}${call}}.call(this);`;
}
