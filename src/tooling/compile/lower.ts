import type { Project } from '../../cli/project.js';
import { errorIn } from '../../translate/catalog/reading.js';
import type { TextBundle } from '../../translate/catalog/text-bundle.js';
import { Fault, type TranslationError, toFault } from '../../translate/message/error.js';
import type { Message, Part } from '../../translate/message/model.js';
import { bindFormats } from '../../translate/message/parts/value.js';
import type { Formatting } from '../../translate/message/scope.js';

export type Messages = ReadonlyMap<string, Message>;

/** A locale's messages as they are written out. Each broken one is added to `errors`. */
export function lowerBundle(bundle: TextBundle, { setup, formatters }: Project, errors: TranslationError[]): Messages {
  const formatting: Formatting = { reader: 'en', settings: {}, formatters, features: setup.features };
  const messages = new Map<string, Message>();
  for (const key of bundle.keys()) {
    try {
      messages.set(key, plain(bundle.message(key, formatters), formatting));
    } catch (thrown) {
      errors.push(errorIn(bundle, key, toFault(thrown)));
    }
  }
  return messages;
}

/** Without what only locates faults, and with adjacent texts joined. Throws for what would fail when it is shown. */
function plain(message: Message, formatting: Formatting): Message {
  const parts: Part[] = [];
  for (const part of message.flatMap((written) => plainParts(written, formatting))) {
    if (typeof part === 'string' && typeof parts.at(-1) === 'string') parts[parts.length - 1] += part;
    else if (part !== '') parts.push(part);
  }
  return parts;
}

function plainParts(part: Part, formatting: Formatting): Message {
  if (typeof part === 'string') return [part];
  const inner = (message: Message): Message => plain(message, formatting);
  switch (part.kind) {
    case 'flaw':
      throw new Fault(part.reason, part.offset, part.breaks);
    case 'form':
      try {
        return inner(part.message);
      } catch (thrown) {
        throw Object.assign(toFault(thrown), { key: part.key });
      }
    case 'opaque':
      return [part];
    case 'tag':
      return [{ ...part, children: inner(part.children) }];
    case 'reference': {
      const values = part.values.map((value) => ({ ...value, message: value.message && inner(value.message) }));
      return [{ ...part, key: inner(part.key), values, offset: undefined }];
    }
    case 'value':
      try {
        // The app's own formats are not known here.
        if (part.formats?.[0].type !== 'custom' || part.isAdjustable) bindFormats(part, formatting);
      } catch (thrown) {
        throw new Fault(toFault(thrown).reason, part.offset);
      }
      return [{ ...part, offset: undefined }];
  }
  if (!('cases' in part)) return [{ ...part, offset: undefined }];
  const cases = part.cases.map(([keyword, message]) => [keyword, message && inner(message)] as const);
  return [{ ...part, cases, absent: part.absent && inner(part.absent), offset: undefined }];
}
