import { toFault } from '../error.js';
import type { Placeholder } from '../model.js';
import type { Formatting, Mode, Output, Render, Scope, Show } from '../scope.js';
import { badValue, isObject, read } from '../values.js';

export function bindFormats(
  placeholder: Pick<Placeholder, 'name' | 'formats' | 'isAdjustable'>,
  reading: Formatting,
): Show | undefined {
  const { formats } = placeholder;
  if (!formats) return undefined;
  return reading.features.formats[placeholder.isAdjustable ? 'adjustable' : formats[0].type](
    formats[0],
    reading,
    placeholder,
  );
}

/** A value's text as this mode outputs it. */
export function asOutput(text: string, mode: Mode, scope?: Scope): Output {
  return mode === 'html' ? [{ text, scope }] : text;
}

export function compileValue(placeholder: Placeholder, scope: Scope): Render {
  const { name, alias } = placeholder;
  const { reading } = scope;
  const { mode } = reading;
  const { isolate } = reading.settings;
  const show = bindFormats(placeholder, reading);
  const isVerbatim = !show && !isolate && mode !== 'html';
  // Numbers and dates are written in the reader's own direction.
  const isolates = isolate && !/number|date|relative/.test(placeholder.formats?.[0].type as string);
  return (values) => {
    const value = read(values, name, alias);
    if (isVerbatim && typeof value === 'string') return value;
    let reason = 'Expected text, not a function';
    if (value !== undefined && typeof value !== 'function') {
      if (mode === 'rich' && !show && isObject(value) && !(value instanceof Date)) return [value];
      try {
        const text = String(show ? show(value, values) : value === null ? '' : value);
        return asOutput(isolates && (show || typeof value === 'string') ? isolated(text) : text, mode, scope);
      } catch (thrown) {
        reason = toFault(thrown).reason;
      }
    }
    scope.report(badValue(placeholder, value, reason));
    return placeholder.source || `{${name}}`;
  };
}

/** A value's own marks must neither end the isolate early nor leave one open. */
function isolated(text: string): string {
  let open = 0;
  const kept = text.replace(/[\u2066-\u2069]/g, (mark) => {
    const isEnd = mark === '\u2069';
    if (isEnd && !open) return '';
    open += isEnd ? -1 : 1;
    return mark;
  });
  return '\u2068' + kept + '\u2069'.repeat(open + 1);
}
