import type { Form, Message, Part } from '../translate/message/model.js';

/** The messages directly inside a part. */
export function innerMessages(part: Part): Message[] {
  if (typeof part === 'string') return [];
  if (part.kind === 'tag') return [part.children];
  if (part.kind === 'form') return [part.message];
  if (part.kind === 'reference') return [part.key, ...part.values.map(({ message }) => message ?? [])];
  return 'cases' in part ? [...part.cases.map(([, message]) => message ?? []), part.absent ?? []] : [];
}

/** Every part of a message, at any depth. */
export function* partsOf(message: Message): Generator<Part> {
  for (const part of message) {
    yield part;
    for (const inner of innerMessages(part)) yield* partsOf(inner);
  }
}

export function formsIn(message: Message): Form[] {
  return [...partsOf(message)].filter((part): part is Form => typeof part !== 'string' && part.kind === 'form');
}

/** The text of a key or an argument, unless it depends on a value. */
export function fixedText(message: Message): string | undefined {
  return message.every((part) => typeof part === 'string') ? message.join('') : undefined;
}
