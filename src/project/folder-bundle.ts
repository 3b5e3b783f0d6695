import type { Report } from '../translate/catalog/bundle.js';
import { respellKey } from '../translate/catalog/key-spellings.js';
import { TextBundle } from '../translate/catalog/text-bundle.js';
import type { Position } from '../translate/message/error.js';
import type { Formatters } from '../translate/message/formatters.js';
import type { Message } from '../translate/message/model.js';
import type { Document } from './document.js';

/** A locale's documents by key, with the other spellings that their formats allow. `keys` lists each message once. */
export class FolderBundle extends TextBundle {
  readonly documents: Document[] = [];
  /** What only a reading of the files as plain nested keys gives. */
  readonly plain: TextBundle;
  private readonly respelling: Document[] = [];
  private byPlainKey?: Map<string, string>;

  constructor(locale: string, report: Report, chainFor: (tag: string) => readonly TextBundle[]) {
    super(locale, report, chainFor);
    this.plain = new TextBundle(locale, report, chainFor);
  }

  noteDocument(document: Document): void {
    this.documents.push(document);
    if (document.spelling) this.respelling.push(document);
    if (document.plain) this.plain.add(document.plain);
  }

  override keys(): string[] {
    return super.keys().filter((key) => !this.documentOf(key)?.isInternal?.(key));
  }

  override has(key: string): boolean {
    return this.plain.has(key) || this.spellingOf(key) !== undefined;
  }

  override message(key: string, formatters: Formatters): Message {
    if (this.isPlain(key)) return this.plain.message(key, formatters);
    return super.message(this.spellingOf(key) as string, formatters);
  }

  override locate(key: string, offset?: number): Position | undefined {
    return this.isPlain(key) ? this.plain.locate(key, offset) : super.locate(this.spellingOf(key) ?? key, offset);
  }

  /** For a key that it `has`, the one under which it lists that message. */
  listedKeyOf(key: string): string {
    if (!this.isPlain(key)) return this.spellingOf(key) ?? key;
    this.byPlainKey ??= new Map(Array.from(this.entries.keys(), (own) => [this.plainKeyOf(own), own]));
    return this.byPlainKey.get(key) ?? key;
  }

  private plainKeyOf(key: string): string {
    const { plain, pathOf } = this.documentOf(key) ?? {};
    return plain && pathOf ? (plain.namespace ? plain.namespace + '.' : '') + pathOf(key) : key;
  }

  /** It is no whole document where the messages were given in code. */
  private documentOf(key: string): Partial<Document> | undefined {
    return this.entries.get(key)?.source;
  }

  /** A plain key comes before one that a format makes of the same files, but not before one given in code. */
  private isPlain(key: string): boolean {
    const document = this.documentOf(key);
    return this.plain.has(key) && (!document || document.plain !== undefined);
  }

  private spellingOf(key: string): string | undefined {
    if (super.has(key)) return key;
    for (const { spelling = {}, messages } of this.respelling) {
      const respelt = respellKey(spelling, key, messages);
      if (respelt !== undefined && super.has(respelt)) return respelt;
    }
    // `messages.hi`, for `hi` in a file that may also be meant as the namespace `messages`.
    for (const { plain } of this.documents) {
      const respelt = plain?.spelling && respellKey(plain.spelling, key, plain.messages);
      const listed = respelt && this.plain.has(respelt) && this.listedKeyOf(respelt);
      if (listed && super.has(listed)) return listed;
    }
    return undefined;
  }
}
