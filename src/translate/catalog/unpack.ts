/** Format 2 of compiled messages. `tooling/compile/pack.ts` writes it. */
import type { Message, Part, Values } from '../message/model.js';
import { isObject, merged } from '../message/values.js';
import { type CompiledModule, MODEL_FORMAT, PACKED_FORMAT } from './compiled-format.js';

/** In a string, `{name}` is a part of the first shape. In a list, a string is text and nothing else. */
export type PackedMessage = string | readonly (string | PackedPart)[];
export type PackedPart = readonly [shape: number, name: string, ...inner: PackedMessage[]];

/** Keys that begin alike are nested. */
export interface PackedMessages {
  readonly [name: string]: PackedMessage | PackedMessages;
}

/** In the strings of a shape, this stands for the part's name. */
export const NAME_HOLE = '\0';
/** In the place of one of a shape's messages, a number is that item of the packed part. They begin here. */
export const FIRST_ITEM = 2;

interface PackedModule extends Pick<CompiledModule, 'format' | 'groups'> {
  /**
   * Parts of the model with holes, each of which serves every part that is alike. If one has `forms`, such as `_one`, its
   * first items are also the messages of the keys that end so.
   */
  readonly shapes: readonly Values[];
  readonly messages: PackedMessages;
  readonly fallbacks?: Readonly<Record<string, PackedMessages>>;
}

function unpackMessages(nested: PackedMessages, shapes: PackedModule['shapes']): Values {
  const messages: Record<string, unknown> = Object.create(null);

  function fill(shape: Values, part: PackedPart): Part {
    const inner = (hole: unknown): unknown =>
      typeof hole === 'number' ? toMessage(part[hole] as PackedMessage) : hole && [fill(hole as Values, part)];
    const filled: Record<string, unknown> = {};
    for (const field of Object.keys(shape)) {
      const value = shape[field];
      if (field === 'cases') filled.cases = (value as unknown[][]).map(([keyword, hole]) => [keyword, inner(hole)]);
      else if (/^(absent|children|key)$/.test(field)) filled[field] = inner(value);
      else filled[field] = typeof value === 'string' ? value.split(NAME_HOLE).join(part[1]) : value;
    }
    return filled as unknown as Part;
  }

  function toMessage(message: PackedMessage): Message {
    const items =
      typeof message === 'string'
        ? message.split(/\{([^{}]*)\}/).map((piece, i): string | PackedPart => (i % 2 ? [0, piece] : piece))
        : message;
    return items.filter(Boolean).map((item) => (typeof item === 'string' ? item : fill(shapes[item[0]], item)));
  }

  function add(key: string, message: PackedMessage): void {
    const first = message[0];
    const forms = typeof first === 'object' && (shapes[first[0]].forms as string[] | undefined);
    if (forms) for (let i = 0; i < forms.length; i++) add(key + forms[i], first[FIRST_ITEM + i] as PackedMessage);
    messages[key] = typeof message === 'string' && !message.includes('{') ? message : toMessage(message);
  }

  function addGroup(prefix: string, group: PackedMessages): void {
    for (const name of Object.keys(group)) {
      const item = group[name];
      if (isObject(item) && !Array.isArray(item)) addGroup(`${prefix}${name}.`, item as PackedMessages);
      else add(prefix + name, item as PackedMessage);
    }
  }

  addGroup('', nested);
  return messages;
}

/** Its parameter belongs to the compiled modules, not to an app. */
export function unpack(module: object): object {
  const { format, shapes, messages, fallbacks = {} } = module as PackedModule;
  // The catalog says what is wrong with any other format.
  if (format !== PACKED_FORMAT) return module;
  const others: Record<string, Values> = {};
  for (const locale of Object.keys(fallbacks)) others[locale] = unpackMessages(fallbacks[locale], shapes);
  return merged(module, { format: MODEL_FORMAT, messages: unpackMessages(messages, shapes), fallbacks: others });
}
