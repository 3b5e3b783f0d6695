import {
  COLLECTION_STYLE,
  EVENT_ID,
  type Event,
  getScalarValue,
  type MappingEvent,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
  YAMLException,
} from 'js-yaml';
import { type Position, shorten, TranslationError, type TranslationErrorCode } from '../../translate/message/error.js';
import { MAX_FILE_DEPTH, MAX_FILE_SIZE, MAX_FILE_VALUES } from '../../translate/message/limits.js';
import { decode, LONE_SURROGATE, positionFinder } from '../disk/decode.js';
import { rewrite } from '../disk/encode.js';
import type { FolderFile } from '../layout.js';
import { addToYaml } from './add-to-yaml.js';
import type { Insertion, Tree } from './tree.js';

/** A value, with its size once its aliases are written out. */
interface Node {
  value: unknown;
  offset: number;
  scalar?: ScalarEvent;
  children?: Map<string, { offset: number; node: Node }>;
  values: number;
  characters: number;
  depth: number;
}

const TOO_DEEP = `Over the limit of ${MAX_FILE_DEPTH} nested groups`;
const MAX_MARKS = 4 * MAX_FILE_VALUES;
const TOO_MANY_MARKS = `Over the limit of ${MAX_MARKS} commas, colons, dashes and brackets in a YAML file`;
const INVISIBLE = 'A no-break space stands where YAML needs a plain one';
const NEEDS_QUOTES = "Put this text in quotes: YAML takes a '{' at its start for a group";

/** Made from the parser's events, so that every scalar but null stays the text that it is, and keeps its place. */
export class YamlTree implements Tree {
  readonly root: unknown;
  private readonly text: string;
  private readonly top?: Node;
  private readonly anchors = new Map<string, Node>();
  private finder?: (offset: number) => Position;

  constructor(
    readonly path: string,
    private readonly bytes: Buffer,
  ) {
    this.text = decode(path, bytes);
    const events = this.parse().values();
    for (const _document of events) {
      const node = this.node(events.next().value as Event, events);
      events.next();
      if (node.value === null) continue;
      if (this.top) this.refuse('invalid-file', "Expected one document: a second one follows '---'", node.offset);
      this.top = node;
    }
    this.root = this.top?.value ?? {};
  }

  /** For a key that the file lacks, its nearest group. */
  locate(key: string, offset?: number): Position {
    let found = { offset: 0, node: this.top };
    let name: string | undefined;
    for (const segment of key.split('.')) {
      name = name === undefined ? segment : `${name}.${segment}`;
      const child = found.node?.children?.get(name);
      if (child) [found, name] = [child, undefined];
    }
    const { scalar, value } = found.node ?? {};
    if (offset === undefined || !scalar || typeof value !== 'string') return this.position(found.offset);
    // After an escape or a folded line, the start of the text is as near as it gets.
    const isVerbatim = this.text.startsWith(value.slice(0, offset), scalar.valueStart);
    return this.position(scalar.valueStart + (isVerbatim ? offset : 0));
  }

  insert(insertions: readonly Insertion[]): Buffer {
    // Lines can follow an empty group only once its `{}` or `~` is gone.
    const fillers = insertions.flatMap(({ path }) => this.fillerOf(path)).sort((a, b) => b[0] - a[0]);
    const opened = fillers.reduce((text, [start, end]) => text.slice(0, start) + text.slice(end), this.text);
    const tree = opened === this.text ? this : new YamlTree(this.path, Buffer.from(opened.trim() ? opened : '#'));
    return rewrite(this.path, this.bytes, () => addToYaml(opened.trim() ? opened : '', insertions, tree));
  }

  /** Where the sign for an empty group starts and ends, with the spaces before it. */
  private fillerOf(path: readonly string[]): [start: number, end: number][] {
    const node = path.reduce<Node | undefined>((group, name) => group?.children?.get(name)?.node, this.top);
    const filler = node?.children?.size ? null : /^(\{\s*\}|~|null)/i.exec(this.text.slice(node?.offset));
    if (!node || !filler || node.scalar?.valueStart === -1) return [];
    return [[this.text.slice(0, node.offset).search(/(?<! ) *$/), node.offset + filler[0].length]];
  }

  private parse(): Event[] {
    if (!this.text.trim()) this.refuse('invalid-file', 'The file is empty: write {} for no messages', 0);
    // The parser lists all its events before the first can be counted.
    const marks = /[,[{]|[-:?](?=\s)/g;
    for (let count = 1; marks.test(this.text); count++)
      if (count > MAX_MARKS) this.refuse('limit', TOO_MANY_MARKS, marks.lastIndex);
    try {
      return parseEvents(this.text, { maxDepth: MAX_FILE_DEPTH + 10 });
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const offset = error.mark?.position ?? 0;
      if (/maxDepth/.test(error.reason)) this.refuse('limit', TOO_DEEP, offset);
      const invisible = /^[^\n"'#:]{0,500}:\xa0|^ *\xa0/m.exec(this.text.slice(0, offset + 1));
      if (invisible) this.refuse('invalid-file', INVISIBLE, invisible.index + invisible[0].length - 1);
      const line = this.text.slice(this.text.lastIndexOf('\n', offset - 1) + 1, offset + 1);
      const reason = /^ *\t/.test(line) ? 'YAML is indented with spaces, not tabs' : `Invalid YAML: ${error.reason}`;
      return this.refuse('invalid-file', /:\s+\{/.test(line) ? NEEDS_QUOTES : reason, offset);
    }
  }

  private node(event: Event, rest: Iterator<Event>): Node {
    const { anchorStart, anchorEnd } = event as ScalarEvent;
    const anchor = anchorStart < 0 ? undefined : this.text.slice(anchorStart, anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      const reason = `No whole value before this has the anchor &${shorten(anchor ?? '')}`;
      return this.anchors.get(anchor ?? '') ?? this.refuse('invalid-file', reason, anchorStart - 1);
    }
    const node = event.type === EVENT_ID.SCALAR ? this.scalar(event) : this.group(event as MappingEvent, rest);
    if (anchor !== undefined) this.anchors.set(anchor, node);
    return node;
  }

  private scalar(scalar: ScalarEvent): Node {
    const text = getScalarValue(this.text, scalar);
    const offset = Math.max(0, scalar.valueStart);
    if (LONE_SURROGATE.test(text))
      this.refuse('invalid-file', 'This text is not valid Unicode: it has half of a surrogate pair', offset);
    const isNull = scalar.style === SCALAR_STYLE.PLAIN && scalar.tagStart < 0 && /^(~|null|Null|NULL|)$/.test(text);
    return { value: isNull ? null : text, offset, scalar, values: 1, characters: text.length, depth: 0 };
  }

  private group(event: MappingEvent | SequenceEvent, rest: Iterator<Event>): Node {
    const isList = event.type === EVENT_ID.SEQUENCE;
    const value: Record<string, unknown> = isList ? [] : Object.create(null);
    const children: Node['children'] = new Map();
    const group: Node = { value, offset: event.start, children, values: 1, characters: 0, depth: 1 };
    const merged: Node[] = [];
    for (let next = rest.next().value; next.type !== EVENT_ID.POP; next = rest.next().value) {
      const key = isList ? undefined : this.node(next, rest);
      const node = this.node(key ? rest.next().value : next, rest);
      const { offset } = key ?? node;
      // `{name}` and `{{name}}` are groups to YAML.
      const isBare = event.style === COLLECTION_STYLE.FLOW && node.scalar?.valueStart === -1;
      if (key && (isBare || !key.scalar)) this.refuse('invalid-file', NEEDS_QUOTES, event.start);
      const name = key?.scalar ? getScalarValue(this.text, key.scalar) : String(children.size);
      if (key?.scalar?.style === SCALAR_STYLE.PLAIN && name.startsWith('\xa0'))
        this.refuse('invalid-file', INVISIBLE, offset);
      const first = children.get(name);
      if (first) {
        const reason = `The key '${shorten(name)}' is defined twice, first on line ${this.position(first.offset).line}`;
        this.refuse('duplicate-key', reason, offset);
      }
      this.grow(group, node, offset);
      if (name !== '<<' || !node.children) children.set(name, { offset, node });
      else if (!Array.isArray(node.value)) merged.push(node);
      else for (const item of node.children.values()) merged.push(item.node);
    }
    for (const other of merged)
      for (const [name, child] of other.children ?? []) if (!children.has(name)) children.set(name, child);
    for (const [name, { node }] of children) value[name] = node.value;
    return group;
  }

  private grow(group: Node, child: Node, offset: number): void {
    group.values += child.values;
    group.characters += child.characters;
    group.depth = Math.max(group.depth, child.depth + 1);
    if (group.depth > MAX_FILE_DEPTH) this.refuse('limit', TOO_DEEP, offset);
    if (group.values > MAX_FILE_VALUES)
      this.refuse('limit', `Over the limit of ${MAX_FILE_VALUES} values in a file`, offset);
    if (group.characters > MAX_FILE_SIZE)
      this.refuse('limit', `Over the limit of ${MAX_FILE_SIZE} characters, with the aliases written out`, offset);
  }

  private position(offset: number): Position {
    this.finder ??= positionFinder(this.path, this.text);
    return this.finder(offset);
  }

  private refuse(code: TranslationErrorCode, reason: string, offset: number): never {
    throw new TranslationError(code, reason, this.position(offset));
  }
}

const parsed = new WeakMap<FolderFile, YamlTree>();

/** Several formats look at one file, which is parsed once. */
export async function readYaml(file: FolderFile): Promise<YamlTree> {
  const tree = parsed.get(file) ?? new YamlTree(file.path, await file.bytes());
  parsed.set(file, tree);
  return tree;
}
