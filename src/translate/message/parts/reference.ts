import { enforceLimit } from '../error.js';
import { compile, toRender } from '../evaluate.js';
import type { Unescaped } from '../html.js';
import { MAX_EXPANSION, MAX_NESTING } from '../limits.js';
import type { Reference } from '../model.js';
import type { Budget, Feature, Render, Scope } from '../scope.js';
import { isObject, merged, read } from '../values.js';
import { bindFormats } from './value.js';

/** Its characters, and how many placeholders it has. */
type Weight = [characters: number, placeholders: number];

const weights = /* @__PURE__ */ new WeakMap<Render, Weight>();

function weigh(data: unknown, weight: Weight): Weight {
  if (!isObject(data)) return weight;
  if (data.kind === 'value') weight[1]++;
  for (const name of Object.keys(data)) {
    const item = data[name];
    if (typeof item === 'string' && Array.isArray(data)) weight[0] += item.length;
    else weigh(item, weight);
  }
  return weight;
}

/** Each placeholder may show the longest argument. An argument's length counts only if a message composed it. */
function createBudget(): Budget {
  let spent = 0;
  const budget: Budget = {
    longestArgument: 0,
    spend(compiled, lower) {
      // Set first, so that a broken message is not read again.
      if (typeof compiled !== 'string' && !weights.has(compiled))
        weights.set(compiled, [0, 0]).set(compiled, weigh(lower(), [0, 0]));
      const [characters, placeholders] =
        typeof compiled === 'string' ? [compiled.length, 0] : (weights.get(compiled) as Weight);
      // A short message costs time too, so there is a least price, paid once to look for it and once to show it.
      spent += 50 + characters + placeholders * budget.longestArgument;
      const total = spent;
      // The next locale's message starts afresh.
      if (total > MAX_EXPANSION) spent = budget.longestArgument = 0;
      enforceLimit(total, MAX_EXPANSION, 'characters of nested messages');
    },
  };
  return budget;
}

/**
 * A format takes one text, yet values and tags must stay apart. So the whole is formatted, and cut where each piece has come
 * to end. After a format that moves text about, all the rest counts as a value.
 */
function formatPieces(pieces: readonly unknown[], format: (text: string) => string, isHtml: boolean): unknown[] {
  const textOf = (piece: unknown): string =>
    typeof piece === 'string' ? piece : isHtml ? (piece as Unescaped).text : '';
  const whole = format(pieces.map(textOf).join(''));
  let written = '';
  let start = 0;
  let isInOrder = true;
  return pieces.map((piece) => {
    written += textOf(piece);
    const head = format(written);
    isInOrder &&= whole.startsWith(head);
    const end = isInOrder ? head.length : whole.length;
    const text = whole.slice(start, end);
    start = end;
    if (typeof piece === 'string' && (isInOrder || !isHtml)) return text;
    return isHtml ? merged(isObject(piece) ? piece : {}, { text }) : piece;
  });
}

function compileReference(reference: Reference, scope: Scope): Render {
  const { reading } = scope;
  // The key and the arguments are plain text: the message that shows them escapes them, once.
  const plain: Scope = merged<Scope, object>(scope, {
    reading: merged(reading, { mode: 'text', settings: merged(reading.settings, { isolate: false }) }),
  });
  const keyOf = toRender(compile(reference.key, plain));
  const show = reference.formats && bindFormats({ name: '', formats: reference.formats, isAdjustable: true }, reading);
  const args = reference.values.map(({ name, message, constant }) => {
    const only = message?.length === 1 ? message[0] : '';
    // A lone placeholder passes its value on as it is: a number, a date or a list.
    const raw = typeof only !== 'string' && only.kind === 'value' && !only.formats ? only : undefined;
    return { name, constant, raw, text: message && toRender(compile(message, plain)) };
  });
  return (values, extras) => {
    extras.budget ||= createBudget();
    const { budget, depth = 0 } = extras;
    const passed: Record<string, unknown> = args.length ? merged(values) : values;
    for (const { name, constant, raw, text } of args) {
      const given = raw && read(values, raw.name, raw.alias);
      passed[name] = given ?? (text ? text(values, extras) : constant);
      if (text && given == null)
        budget.longestArgument = Math.max(budget.longestArgument, (passed[name] as string).length);
    }
    enforceLimit(depth + 1, MAX_NESTING, 'nested messages: is there a cycle?');
    budget.spend('', () => []);
    const key = keyOf(values, extras) as string;
    const prefix = reference.prefixes.find((candidate) => reading.has(candidate + key)) || '';
    const nested = { tags: extras.tags, budget, depth: depth + 1 };
    const output = reading.translate({
      key: prefix + key,
      prefix: '',
      values: passed,
      extras: nested,
      defaultText: reference.defaultText,
    });
    if (!show) return output;
    const format = (text: string): string => String(show(text, values));
    return typeof output === 'string' ? format(output) : formatPieces(output, format, reading.mode === 'html');
  };
}

export const references: Feature = { parts: { reference: compileReference } };
