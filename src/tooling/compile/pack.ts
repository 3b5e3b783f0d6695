/** Writes format 2, which `translate/catalog/unpack.ts` describes and reads. */
import { NAME_HOLE, type PackedMessage, type PackedPart } from '../../translate/catalog/unpack.js';
import type { Message, Part, Values } from '../../translate/message/model.js';
import type { Messages } from './lower.js';

/** By the text of a message, what follows a key in the key of another that has this message. */
type Siblings = ReadonlyMap<string, string>;

const NO_SIBLINGS: Siblings = new Map();
/** The fields that spell out a part's name. */
const NAMING = ['name', 'source', 'open', 'close'];

const isChoice = (part: Part | undefined): boolean => typeof part === 'object' && 'cases' in part;

/** The forms of `box` stand beside it as `box_one` or `box.0`, so its choice need not repeat their texts. */
function siblingsByKey(messages: Messages): Map<string, Siblings> {
  const byKey = new Map<string, Map<string, string>>();
  for (const [key, message] of messages) {
    const stem = /^(.*?)(?:(?:_ordinal)?_[a-z]+|[_.]\d+)$/s.exec(key)?.[1];
    if (stem === undefined || !isChoice(messages.get(stem)?.[0])) continue;
    byKey.set(
      stem,
      (byKey.get(stem) ?? new Map<string, string>()).set(JSON.stringify(message), key.slice(stem.length)),
    );
  }
  return byKey;
}

/** Packs the messages of one module, which share their shapes. */
export class Packer {
  readonly shapes: Values[] = [];
  private readonly indexes = new Map<string, number>();

  /** The first shape is written the shortest, so it should be that of a plain placeholder. */
  constructor(all: readonly Messages[]) {
    for (const messages of all) {
      for (const message of messages.values()) {
        const plain = message.find((part) => typeof part === 'object' && part.kind === 'value' && !part.formats);
        if (plain && !this.shapes.length) this.part(plain as Exclude<Part, string>, NO_SIBLINGS);
      }
    }
  }

  pack(messages: Messages): Map<string, PackedMessage> {
    const siblings = siblingsByKey(messages);
    return new Map(Array.from(messages, ([key, own]) => [key, this.message(own, siblings.get(key) ?? NO_SIBLINGS)]));
  }

  private message(message: Message, siblings: Siblings): PackedMessage {
    const items = message.map((part) => (typeof part === 'string' ? part : this.part(part, siblings)));
    const fitsString = (item: string | PackedPart): boolean =>
      typeof item === 'string' ? !item.includes('{') : !item[0] && item.length === 2 && !/[{}]/.test(item[1]);
    return items.every(fitsString)
      ? items.map((item) => (typeof item === 'string' ? item : `{${item[1]}}`)).join('')
      : items;
  }

  private part(part: Exclude<Part, string>, siblings: Siblings): PackedPart {
    const given = 'name' in part ? part.name : '';
    // A text that has the sign for the name keeps it, since that sign then stands for itself.
    const name = JSON.stringify(part).includes('\\u0000') ? NAME_HOLE : given;
    const inner: PackedMessage[] = [];
    const positions = new Map<string, number>();
    const holeFor = (message: Message | null | undefined): unknown => {
      if (!message) return message;
      const text = JSON.stringify(message);
      if (siblings.has(text)) return siblings.get(text);
      // Between a key and its forms there may be several choices, which are alike for all such keys.
      if (siblings.size && message.length === 1 && isChoice(message[0])) return shapeOf(message[0] as typeof part);
      if (!positions.has(text)) positions.set(text, inner.push(this.message(message, NO_SIBLINGS)) + 1);
      return positions.get(text);
    };
    const shapeOf = (own: typeof part): Values => {
      const shape: Record<string, unknown> = { ...own };
      for (const field of name === given && name ? NAMING : [])
        if (typeof shape[field] === 'string') shape[field] = shape[field].replace(name, NAME_HOLE);
      if ('cases' in own) {
        shape.cases = own.cases.map(([keyword, message]) => [keyword, holeFor(message)]);
        shape.absent = holeFor(own.absent);
      } else if (own.kind === 'tag') shape.children = holeFor(own.children);
      else if (own.kind === 'reference') shape.key = holeFor(own.key);
      return shape;
    };
    const shape = shapeOf(part);
    const id = JSON.stringify(shape);
    if (!this.indexes.has(id)) this.indexes.set(id, this.shapes.push(shape) - 1);
    return [this.indexes.get(id) as number, name, ...inner];
  }
}
