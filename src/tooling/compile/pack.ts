/** Writes format 2, which `translate/catalog/unpack.ts` describes and reads. */
import { FIRST_ITEM, NAME_HOLE, type PackedMessage, type PackedPart } from '../../translate/catalog/unpack.js';
import type { Message, Part, Values } from '../../translate/message/model.js';
import type { Messages } from './lower.js';

/** The messages whose keys go on from one key, by what follows it. */
type Forms = ReadonlyMap<string, Message>;

const NO_FORMS: Forms = new Map();
/** The fields that spell out a part's name. */
const NAMING = ['name', 'source', 'open', 'close'];

const isChoice = (part: Part | undefined): boolean => typeof part === 'object' && 'cases' in part;

/** The forms of `box` are also keys, such as `box_one` or `box.0`. They are written once, as items of its choice. */
function formsByKey(messages: Messages): Map<string, Forms> {
  const isStem = (key: string): boolean => messages.get(key)?.length === 1 && isChoice(messages.get(key)?.[0]);
  const byKey = new Map<string, Map<string, Message>>();
  for (const [key, message] of messages) {
    const stem = /^(.*?)(?:(?:_ordinal)?_[a-z]+|[_.]\d+)$/s.exec(key)?.[1];
    if (stem === undefined || !isStem(stem) || isStem(key)) continue;
    byKey.set(stem, (byKey.get(stem) ?? new Map<string, Message>()).set(key.slice(stem.length), message));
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
        if (plain && !this.shapes.length) this.part(plain as Exclude<Part, string>, NO_FORMS);
      }
    }
  }

  pack(messages: Messages): Map<string, PackedMessage> {
    const forms = formsByKey(messages);
    const inside = new Set(
      Array.from(forms, ([stem, own]) => Array.from(own.keys(), (suffix) => stem + suffix)).flat(),
    );
    const outer = [...messages].filter(([key]) => !inside.has(key));
    return new Map(outer.map(([key, message]) => [key, this.message(message, forms.get(key))]));
  }

  private message(message: Message, forms = NO_FORMS): PackedMessage {
    const items = message.map((part) => (typeof part === 'string' ? part : this.part(part, forms)));
    const fitsString = (item: string | PackedPart): boolean =>
      typeof item === 'string' ? !item.includes('{') : !item[0] && item.length === 2 && !/[{}]/.test(item[1]);
    return items.every(fitsString)
      ? items.map((item) => (typeof item === 'string' ? item : `{${item[1]}}`)).join('')
      : items;
  }

  private part(part: Exclude<Part, string>, forms: Forms): PackedPart {
    const given = 'name' in part ? part.name : '';
    // A text that has the sign for the name keeps it, since that sign then stands for itself.
    const name = JSON.stringify(part).includes('\\u0000') ? NAME_HOLE : given;
    const inner = Array.from(forms.values(), (form) => this.message(form));
    const positions = new Map(Array.from(forms.values(), (form, index) => [JSON.stringify(form), FIRST_ITEM + index]));
    const holeFor = (message: Message | null | undefined): unknown => {
      if (!message) return message;
      const text = JSON.stringify(message);
      // Between a key and its forms there may be several choices, which are alike for all such keys.
      if (forms.size && !positions.has(text) && message.length === 1 && isChoice(message[0]))
        return shapeOf(message[0] as typeof part);
      if (!positions.has(text)) positions.set(text, FIRST_ITEM + inner.push(this.message(message)) - 1);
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
    const shape = { ...shapeOf(part), forms: forms.size ? [...forms.keys()] : undefined };
    const id = JSON.stringify(shape);
    if (!this.indexes.has(id)) this.indexes.set(id, this.shapes.push(shape) - 1);
    return [this.indexes.get(id) as number, name, ...inner];
  }
}
