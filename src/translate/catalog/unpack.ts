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

/**
 * In the strings of a shape, this stands for the part's name. In the place of one of its messages, a number is that
 * item of the packed part, and a string is what follows the message's key in the key of another, such as `_one`.
 */
export const NAME_HOLE = '\0';

interface PackedModule extends Pick<CompiledModule, 'format' | 'groups'> {
  /** Parts of the model with holes, each of which serves every part that is alike. */
  readonly shapes: readonly Values[];
  readonly messages: PackedMessages;
  readonly fallbacks?: Readonly<Record<string, PackedMessages>>;
}

function flatten(group: PackedMessages, prefix: string, into: Record<string, PackedMessage>): typeof into {
  for (const name of Object.keys(group)) {
    const item = group[name];
    if (isObject(item) && !Array.isArray(item)) flatten(item as PackedMessages, `${prefix}${name}.`, into);
    else into[prefix + name] = item as PackedMessage;
  }
  return into;
}

function unpackMessages(nested: PackedMessages, shapes: PackedModule['shapes']): Values {
  const packed = flatten(nested, '', Object.create(null));

  function fill(shape: Values, part: PackedPart, key: string): Part {
    const inner = (hole: unknown): unknown => {
      if (typeof hole === 'number') return toMessage(part[hole] as PackedMessage, key);
      if (typeof hole === 'string') return toMessage(packed[key + hole], key + hole);
      return hole && [fill(hole as Values, part, key)];
    };
    const filled: Record<string, unknown> = {};
    for (const field of Object.keys(shape)) {
      const value = shape[field];
      if (field === 'cases') filled.cases = (value as unknown[][]).map(([keyword, hole]) => [keyword, inner(hole)]);
      else if (/^(absent|children|key)$/.test(field)) filled[field] = inner(value);
      else filled[field] = typeof value === 'string' ? value.split(NAME_HOLE).join(part[1]) : value;
    }
    return filled as unknown as Part;
  }

  function toMessage(message: PackedMessage, key: string): Message {
    const items =
      typeof message === 'string'
        ? message.split(/\{([^{}]*)\}/).map((piece, i): string | PackedPart => (i % 2 ? [0, piece] : piece))
        : message;
    return items.filter(Boolean).map((item) => (typeof item === 'string' ? item : fill(shapes[item[0]], item, key)));
  }

  const messages: Record<string, unknown> = Object.create(null);
  for (const key of Object.keys(packed)) {
    const message = packed[key];
    messages[key] = typeof message === 'string' && !message.includes('{') ? message : toMessage(message, key);
  }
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
