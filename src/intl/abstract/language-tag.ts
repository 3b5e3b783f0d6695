import { describe } from './errors.js';
import {
  isAlphanumeric,
  isDigits,
  isLanguageSubtag,
  isLetters,
  isRegionSubtag,
  isScriptSubtag,
  isVariantSubtag,
  MAX_TAG_LENGTH,
  toScriptCase,
} from './subtags.js';

/** A `unicode_language_id`. Absent subtags are empty. */
export interface LanguageId {
  language: string;
  script: string;
  region: string;
  variants: Set<string>;
}

/** A `unicode_locale_id`. */
export interface LanguageTag extends LanguageId {
  /** The `-u-` extension. A key with no value has an empty one. */
  attributes: Set<string>;
  keywords: Map<string, string>;
  /** The `-t-` extension. */
  source: LanguageId | undefined;
  fields: Map<string, string>;
  /** Every other extension, private use included, by its singleton. */
  extensions: Map<string, string>;
}

class SubtagReader {
  private readonly subtags: string[];
  private index = 0;
  /** Empty at the end. */
  next: string;

  constructor(private readonly text: string) {
    if (text.length > MAX_TAG_LENGTH) this.fail(`it is longer than ${MAX_TAG_LENGTH} characters`);
    if (!text.split('-').every((subtag) => isAlphanumeric(subtag, 1, 8))) {
      this.fail('expected subtags of 1 to 8 ASCII letters or digits, joined by "-", as in "en-US"');
    }
    this.subtags = text.toLowerCase().split('-');
    this.next = this.subtags[0];
  }

  take(): string {
    const subtag = this.next;
    this.next = ++this.index < this.subtags.length ? this.subtags[this.index] : '';
    return subtag;
  }

  /** Takes subtags as long as they have `shortest` characters or more. */
  takeRun(shortest: number): string {
    let run = '';
    while (this.next.length >= shortest) run += (run && '-') + this.take();
    return run;
  }

  fail(cause: string): never {
    throw new RangeError(`Invalid language tag ${describe(this.text)}: ${cause}`);
  }
}

/** Throws a RangeError that names the cause unless IsWellFormedLanguageTag holds. */
export function parseLanguageTag(text: string): LanguageTag {
  const reader = new SubtagReader(text);
  if (!isLanguageSubtag(reader.next)) reader.fail('expected a language of 2, 3 or 5 to 8 letters first');
  const { language, script, region, variants } = readLanguageId(reader);
  const tag: LanguageTag = {
    language,
    script,
    region,
    variants,
    attributes: new Set(),
    keywords: new Map(),
    source: undefined,
    fields: new Map(),
    extensions: new Map(),
  };
  let singletons = '';
  while (reader.next !== '') {
    const singleton = reader.take();
    if (singleton.length > 1) reader.fail(`the subtag "${singleton}" is not allowed in its place`);
    if (singletons.includes(singleton)) reader.fail(`the extension "${singleton}" is repeated`);
    singletons += singleton;
    const shortest = singleton === 'x' ? 1 : 2;
    if (reader.next.length < shortest) reader.fail(`the extension "${singleton}" is empty`);
    if (singleton === 'u') readUnicodeExtension(reader, tag);
    else if (singleton === 't') readTransformExtension(reader, tag);
    else tag.extensions.set(singleton, reader.takeRun(shortest));
  }
  return tag;
}

function readLanguageId(reader: SubtagReader): LanguageId {
  const language = reader.take();
  const script = isScriptSubtag(reader.next) ? toScriptCase(reader.take()) : '';
  const region = isRegionSubtag(reader.next) ? reader.take().toUpperCase() : '';
  const variants = new Set<string>();
  while (isVariantSubtag(reader.next)) {
    if (variants.has(reader.next)) reader.fail(`the variant "${reader.next}" is repeated`);
    variants.add(reader.take());
  }
  return { language, script, region, variants };
}

function readUnicodeExtension(reader: SubtagReader, tag: LanguageTag): void {
  while (reader.next.length > 2) tag.attributes.add(reader.take());
  while (reader.next.length === 2 && isLetters(reader.next[1], 1, 1)) {
    const key = reader.take();
    const value = reader.takeRun(3);
    if (!tag.keywords.has(key)) tag.keywords.set(key, value);
  }
}

function readTransformExtension(reader: SubtagReader, tag: LanguageTag): void {
  if (isLanguageSubtag(reader.next)) tag.source = readLanguageId(reader);
  while (reader.next.length === 2 && isLetters(reader.next[0], 1, 1) && isDigits(reader.next[1], 1, 1)) {
    const key = reader.take();
    const value = reader.takeRun(3);
    if (value === '') reader.fail(`the field "${key}" has no value`);
    if (!tag.fields.has(key)) tag.fields.set(key, value);
  }
}

/** Each item after a hyphen, in order. */
function printSorted(items: Iterable<string>, print: (item: string) => string = String): string {
  const list = Array.from(items);
  if (list.length > 1) list.sort();
  return list.reduce((text, item) => text + '-' + print(item), '');
}

function printPairs(pairs: Map<string, string>): string {
  return printSorted(pairs.keys(), (key) => (pairs.get(key) ? key + '-' + pairs.get(key) : key));
}

export function printLanguageId(id: LanguageId): string {
  const text = id.language + (id.script && '-' + id.script) + (id.region && '-' + id.region);
  return id.variants.size > 0 ? text + printSorted(id.variants) : text;
}

/** Prints in UTS #35's canonical syntax. */
export function printLanguageTag(tag: LanguageTag): string {
  if (!tag.source && tag.fields.size + tag.attributes.size + tag.keywords.size + tag.extensions.size === 0) {
    return printLanguageId(tag);
  }
  const extensions = new Map(tag.extensions);
  const transform = (tag.source ? '-' + printLanguageId(tag.source).toLowerCase() : '') + printPairs(tag.fields);
  const unicode = printSorted(tag.attributes) + printPairs(tag.keywords);
  if (transform) extensions.set('t', transform.slice(1));
  if (unicode) extensions.set('u', unicode.slice(1));
  const privateUse = extensions.get('x');
  extensions.delete('x');
  return printLanguageId(tag) + printPairs(extensions) + (privateUse ? '-x-' + privateUse : '');
}
