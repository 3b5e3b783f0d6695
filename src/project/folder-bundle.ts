import type { Report } from '../translate/catalog/bundle.js';
import { type KeySpelling, respellKey } from '../translate/catalog/key-spellings.js';
import { TextBundle } from '../translate/catalog/text-bundle.js';
import type { TextSetup } from '../translate/catalog/text-setup.js';
import type { Position } from '../translate/message/error.js';
import type { Formatters } from '../translate/message/formatters.js';
import type { Message } from '../translate/message/model.js';
import type { FileSource } from './document.js';
import type { Folder } from './folder.js';

/** A locale's messages from files, whose keys may have other spellings. `keys` lists each message once. */
class FolderBundle extends TextBundle {
  private readonly files: FileSource[] = [];
  private readonly plain: TextBundle;

  constructor(locale: string, report: Report, chainFor: (tag: string) => readonly TextBundle[]) {
    super(locale, report, chainFor);
    this.plain = new TextBundle(locale, report, chainFor);
  }

  noteFile(source: FileSource): void {
    if (source.spelling) this.files.push(source);
    if (source.plain) this.plain.add(source.plain);
  }

  override keys(): string[] {
    return super.keys().filter((key) => !this.sourceOf(key)?.isInternal?.(key));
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

  private sourceOf(key: string): Partial<FileSource> | undefined {
    return this.entries.get(key)?.source;
  }

  /** A plain key comes before one that a format makes of the same files, but not before one given in code. */
  private isPlain(key: string): boolean {
    const source = this.sourceOf(key);
    return this.plain.has(key) && (!source || source.plain !== undefined);
  }

  private spellingOf(key: string): string | undefined {
    if (super.has(key)) return key;
    for (const file of this.files) {
      const spelling = respellKey(file.spelling as KeySpelling, key, file.messages);
      if (spelling !== undefined && super.has(spelling)) return spelling;
    }
    return undefined;
  }
}

/** Replaces a setup's messages with those of a folder. */
export function fillSetup(setup: TextSetup, { files, syntax }: Folder, report: Report): void {
  const bundles = new Map<string, FolderBundle>();
  for (const { locale, source } of files) {
    const bundle = bundles.get(locale) ?? new FolderBundle(locale, report, (tag) => setup.chainFor(tag));
    bundles.set(locale, bundle);
    bundle.noteFile(source);
  }
  setup.useSyntax(syntax);
  setup.bundles = [...bundles.values()];
  for (const { locale, source } of files) setup.add(locale, source, report);
}
