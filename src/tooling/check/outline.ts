import type { Project } from '../../project/project.js';
import { conventionsOf } from '../../project/syntaxes/conventions.js';
import type { Unit } from '../../project/units.js';
import { type Entry, parseText } from '../../translate/catalog/text-bundle.js';
import { Fault, toFault } from '../../translate/message/error.js';
import type { Choice, Format, Input, Message, Placeholder, Reference, Tag } from '../../translate/message/model.js';
import { bindFormats } from '../../translate/message/parts/value.js';
import { isNoCase } from '../../translate/syntaxes/implied-cases.js';

/** `shown` goes with the others when a value appears in the text, and does not only choose a case. */
export type Use = 'shown' | 'text' | 'number' | 'date' | 'list' | 'keyword' | 'any';

export interface Value {
  uses: Set<Use>;
  /** Another name under which a call may give it. */
  alias?: string;
}

export interface Uses {
  values: Map<string, Value>;
  /** The tags that a function can stand for. */
  tags: Set<string>;
  /** All that looks like markup, as `<a>`, `</a>` or `<br/>`, without attributes. */
  markup: Set<string>;
}

/** What the checks need to know of one entry. */
export interface Outline extends Uses {
  /** Empty if it is broken. */
  message: Message;
  fault?: Fault;
  choices: Choice[];
  references: Reference[];
  /** The formats that the app has to bring. */
  formats: { format: Format; part: Placeholder }[];
  /** Where each value first appears. */
  offsets: Map<string, number>;
  quotes: { start: number; end: number }[];
}

const FORMAT_USES: Readonly<Record<string, Use>> = {
  number: 'number',
  relative: 'number',
  date: 'date',
  list: 'list',
  custom: 'any',
};

function useOf(format: Format | undefined): Use {
  const conversion = format?.options?.conversion;
  if (typeof conversion === 'string') return /[cs]/.test(conversion) ? 'text' : 'number';
  return FORMAT_USES[format?.type ?? ''] ?? 'text';
}

export const isPosition = (name: string): boolean => /^\d+$/.test(name);

/** A value that has a name of its own and also answers to `count` goes by `count`. */
export const valueName = ({ name, alias }: Input): string => (alias === 'count' && !isPosition(name) ? alias : name);

export function addUse({ values }: Uses, name: string, uses: Iterable<Use>, alias?: string): void {
  const value = values.get(name) ?? { uses: new Set(), alias };
  for (const use of uses) value.uses.add(use);
  values.set(name, value);
}

export function addInput(into: Uses, input: Input, ...uses: Use[]): void {
  const name = valueName(input);
  addUse(into, name, uses, name === input.name ? input.alias : input.name);
}

export function markupIn(text: string): string[] {
  if (!text.includes('<')) return [];
  return Array.from(
    text.matchAll(/<(\/?)([a-z\d][\w.-]*)(?:\s[^<>]*?)?(\/?)>/gi),
    (match) => `<${match[1]}${match[2]}${match[3]}>`,
  );
}

/** Some syntaxes have tags that leave nothing in the text. */
export const asMarkup = ({ name, open, close }: Tag, inner: string): string =>
  open ? open + inner + close : `<${name}>${inner}</${name}>`;

function emptyOutline(message: Message, quotes: Outline['quotes'], fault?: Fault): Outline {
  return {
    message,
    fault,
    values: new Map(),
    tags: new Set(),
    markup: new Set(),
    choices: [],
    references: [],
    formats: [],
    offsets: new Map(),
    quotes,
  };
}

function parse(entry: Entry, quotes: Outline['quotes']): Message {
  const { key, text, source } = entry;
  const onQuote = (start: number, end: number): void => void quotes.push({ start, end });
  const message = parseText(source.syntax, text, { key, namespace: source.namespace, onQuote });
  const fault = conventionsOf(entry).faultIn(text);
  if (fault) throw fault;
  return message;
}

/** The names of a message's values, in their order, if it has nothing else but text: no format, choice or markup. */
export function plainValuesOf({ forms, entries: [entry] }: Unit): string | undefined {
  if (forms || entry.text.includes('<')) return undefined;
  const quotes: Outline['quotes'] = [];
  let names = '';
  try {
    for (const part of parse(entry, quotes)) {
      if (typeof part === 'string' && !/[{}]/.test(part)) continue;
      if (typeof part === 'string' || part.kind !== 'value' || part.formats) return undefined;
      names += `{${part.name}}`;
    }
  } catch {
    return undefined;
  }
  return quotes.length ? undefined : names;
}

export function outlineOf(entry: Entry, project: Project): Outline {
  const quotes: Outline['quotes'] = [];
  try {
    const message = parse(entry, quotes);
    const outline = emptyOutline(message, quotes);
    for (const mark of markupIn(fill(outline, message, project))) outline.markup.add(mark);
    return outline;
  } catch (thrown) {
    return emptyOutline([], quotes, withHint(toFault(thrown), entry.text));
  }
}

function note(outline: Outline, input: Input, ...uses: Use[]): void {
  addInput(outline, input, ...uses);
  if (!outline.offsets.has(valueName(input))) outline.offsets.set(valueName(input), input.offset ?? 0);
}

function notePlaceholder(outline: Outline, part: Placeholder, { setup, formatters }: Project): void {
  const first = part.formats?.[0];
  const format = first?.otherwise ?? first;
  note(outline, part, 'shown', useOf(format));
  if (!format) return;
  if (format.options?.style === 'currency' && !format.options.currency && !part.isAdjustable)
    note(outline, { name: 'currency', offset: part.offset }, 'text');
  for (const name of first?.type === 'variable' ? Object.values(first.options ?? {}) : [])
    note(outline, { name: name as string, offset: part.offset }, 'any');
  for (const own of part.formats ?? []) if (own.type === 'custom') outline.formats.push({ format: own, part });
  try {
    if (first?.type !== 'custom')
      bindFormats(part, { reader: 'en', settings: {}, formatters, features: setup.features });
  } catch (thrown) {
    throw new Fault(toFault(thrown).reason, part.offset);
  }
}

/** Returns the text of the message, with a blank for each other part, so that attributes may hold placeholders. */
function fill(outline: Outline, message: Message, project: Project): string {
  let text = '';
  for (const part of isNoCase(message) ? [] : message) {
    if (typeof part === 'string') text += part;
    else if (part.kind === 'flaw') throw new Fault(part.reason, part.offset);
    else if (part.kind === 'tag') {
      outline.tags.add(part.name);
      text += asMarkup(part, fill(outline, part.children, project));
    } else if ('cases' in part) {
      note(outline, part, part.kind === 'select' ? 'keyword' : 'number');
      outline.choices.push(part);
      text += part.cases.map(([, inner]) => fill(outline, inner ?? [], project)).join(' ');
    } else {
      text += '_';
      if (part.kind === 'value') notePlaceholder(outline, part, project);
      else if (part.kind === 'count') note(outline, part, 'shown', 'number');
      else if (part.kind === 'reference') {
        outline.references.push(part);
        for (const inner of [part.key, ...part.values.map((value) => value.message ?? [])])
          fill(outline, inner, project);
      } else if (part.kind === 'opaque') {
        for (const { name, type } of part.variables) note(outline, { name }, type ?? 'any');
        for (const name of part.tags) outline.tags.add(name);
        text += part.tags.map((name) => `<${name}/>`).join('');
      }
    }
  }
  return text;
}

/** Word processors put no-break spaces into placeholders, where they are errors that nobody can see. */
function withHint(fault: Fault, text: string): Fault {
  const near = /^\{?[^{}]*?([\xa0\u202f\u3000])/.exec(text.slice(fault.offset).slice(0, 100));
  if (!near || fault.code !== 'syntax') return fault;
  const code = near[1].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return new Fault(`${fault.reason}; U+${code} stands where a plain space should`, fault.offset);
}
