import { compileFormat, type Format } from './compile-format.js';
import { Fault, toFault } from './error.js';
import type { Formatters } from './formatters.js';
import type { Choice, Message, Part, Placeholder, Reference, Tag, Values } from './model.js';
import { escapeHtml, isObject, merged, read, toNumber } from './values.js';

export type Mode = 'text' | 'html' | 'rich';
/** An array only in rich mode. */
export type Output = string | unknown[];
export type Render = (values: Values) => Output;
/** Text that needs no values stays a string. */
export type Compiled = string | Render;

/** What a message is compiled for. */
export interface Scope {
  mode: Mode;
  formatters: Formatters;
  /** The locale of numbers and dates. */
  reader: string;
  /** The locale that the message is written in, for its plural rules. */
  language: string;
  report(fault: Fault): void;
  /** Prepares the rendering of other messages. An argument's length counts only if the message composed it. */
  link(): (key: string, values: Values, longestArgument: number) => Output;
}

function toRender(compiled: Compiled): Render {
  return typeof compiled === 'string' ? () => compiled : compiled;
}

/** Flattens outputs into one list in which no string is empty or next to another. */
export function joinRich(outputs: readonly unknown[]): unknown[] {
  const joined: unknown[] = [];
  for (const part of ([] as unknown[]).concat(...outputs)) {
    const last = joined.length - 1;
    if (typeof part === 'string' && typeof joined[last] === 'string') joined[last] += part;
    else if (part !== '') joined.push(part);
  }
  return joined;
}

/** The one evaluator: turns a message of any syntax into closures. */
export function compile(message: Message, scope: Scope): Compiled {
  const texts = [''];
  const renders: Render[] = [];
  for (let i = 0; i < message.length; i++) {
    const part = message[i];
    if (typeof part === 'string') texts[renders.length] += part;
    else texts[renders.push(compilePart(part, scope))] = '';
  }
  const head = texts[0];
  const tail = texts[1];
  const first = renders[0];
  if (!first) return head;
  if (renders.length === 1 && !head && !tail) return first;
  if (scope.mode === 'rich') {
    return (values) => {
      const outputs: Output[] = [head];
      renders.forEach((render, i) => {
        outputs.push(render(values), texts[i + 1]);
      });
      return joinRich(outputs);
    };
  }
  if (renders.length === 1) return framed(head, first, tail);
  return (values) => {
    let text = head;
    for (let i = 0; i < renders.length; i++) text += renders[i](values) + texts[i + 1];
    return text;
  };
}

/** The commonest shape. Made here, the closure does not keep the lists of `compile` alive. */
function framed(head: string, render: Render, tail: string): Render {
  return (values) => head + render(values) + tail;
}

function compilePart(part: Exclude<Part, string>, scope: Scope): Render {
  if (part.kind === 'value') return compilePlaceholder(part, scope);
  if (part.kind === 'tag') return compileTag(part, scope);
  return part.kind === 'reference' ? compileReference(part, scope) : compileChoice(part, scope);
}

export function badValue(name: string, value: unknown, offset: number, reason = 'Expected a number'): Fault {
  return value == null
    ? new Fault(`No value for '${name}'`, offset, 'missing-value')
    : new Fault(`Invalid value for '${name}': ${reason}`, offset, 'invalid-value');
}

function compilePlaceholder(placeholder: Placeholder, scope: Scope): Render {
  const { name } = placeholder;
  const format = placeholder.format && compileFormat(placeholder, scope);
  const isVerbatim = !format && scope.mode !== 'html';
  return (values) => {
    const value = read(values, name);
    return isVerbatim && typeof value === 'string' ? value : show(value, values, placeholder, format, scope);
  };
}

function show(
  value: unknown,
  values: Values,
  placeholder: Placeholder,
  format: Format | undefined,
  scope: Scope,
): Output {
  let reason = 'Expected text, not a function';
  if (value !== undefined && typeof value !== 'function') {
    if (scope.mode === 'rich' && !format && isObject(value) && !(value instanceof Date)) return [value];
    try {
      const text = format ? format(value, values) : value === null ? '' : String(value);
      return scope.mode === 'html' ? escapeHtml(text) : text;
    } catch (thrown) {
      reason = toFault(thrown).reason;
    }
  }
  // The plural around a `#` has reported its value already.
  if (placeholder.subtract === undefined) scope.report(badValue(placeholder.name, value, placeholder.offset, reason));
  return placeholder.source;
}

function compileChoice({ kind, name, offset, subtract, cases }: Choice, scope: Scope): Render {
  const renders = new Map<string | number, Render>();
  for (const [keyword, message] of cases) {
    renders.set(keyword[0] === '=' ? Number(keyword.slice(1)) : keyword, toRender(compile(message, scope)));
  }
  const other = renders.get('other') as Render;
  const plurals = kind === 'select' ? undefined : scope.formatters.plurals(scope.language, kind);
  return (values) => {
    const value = read(values, name);
    if (plurals) {
      const count = toNumber(value);
      if (!Number.isNaN(count))
        return (renders.get(count) || renders.get(plurals.select(count - subtract)) || other)(values);
    } else if (value !== undefined) return (renders.get(String(value)) || other)(values);
    scope.report(badValue(name, value, offset));
    return other(values);
  };
}

function compileTag({ name, open, close, children }: Tag, scope: Scope): Render {
  const inner = toRender(compile(children, scope));
  return (values) => {
    const wrap = read(values, name);
    const content = inner(values);
    const parts = joinRich(typeof wrap === 'function' ? [wrap(joinRich([content]))] : [open, content, close]);
    return scope.mode === 'rich' ? parts : parts.join('');
  };
}

function compileReference(reference: Reference, scope: Scope): Render {
  // The key and the arguments are plain text: the message that shows them escapes them, once.
  const plain: Scope = merged<Scope, object>(scope, { mode: 'text' });
  const key = toRender(compile(reference.key, plain));
  const render = scope.link();
  const args = reference.values.map(({ name, message, constant }) => {
    const only = message?.length === 1 ? message[0] : '';
    // A lone placeholder passes its value on as it is: a number, a date or a list.
    const raw = typeof only !== 'string' && only.kind === 'value' && !only.format ? only.name : undefined;
    const text = message && toRender(compile(message, plain));
    return { name, constant, raw, text };
  });
  return (values) => {
    const passed: Record<string, unknown> = args.length ? merged(values) : values;
    let longest = 0;
    for (const { name, constant, raw, text } of args) {
      const given = raw ? read(values, raw) : undefined;
      passed[name] = given ?? (text ? text(values) : constant);
      if (text && given == null) longest = Math.max(longest, (passed[name] as string).length);
    }
    return render(key(values) as string, passed, longest);
  };
}
