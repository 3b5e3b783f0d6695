import type { Node } from '@babel/types';
import type { Position } from '../../translate/message/error.js';
import { type Expression, propertyOf } from './names.js';
import { textsOf } from './texts.js';
import { type Translator, type Translators, UNSCOPED } from './translator.js';
import { ANY, type GeneratedKey, type KeyUse } from './usage.js';

/** What one file says. A use through an import counts only once the other files tell what that import is. */
export interface Scan {
  uses: (KeyUse & Pick<Translator, 'imported'>)[];
  scopes: Translator[];
  exports: [name: string, translator: Translator][];
  mentions: string[];
  defaultNamespaces: string[];
  fallbackNamespaces: string[];
  generated?: GeneratedKey;
}

export const emptyScan = (): Scan => ({
  uses: [],
  scopes: [],
  exports: [],
  mentions: [],
  defaultNamespaces: [],
  fallbackNamespaces: [],
});

/** What a call says beside its key. */
export type Details = Partial<Omit<KeyUse, 'key' | 'prefixes' | 'isScopeOpen' | 'position'>>;

/** A file while it is scanned: the libraries read its code through this, and note what they find. */
export class FileScan {
  readonly found = emptyScan();
  /** The descriptors that a call has been seen to take. */
  readonly taken = new Set<Node>();
  /** What has to wait until every call is known. */
  readonly atEnd: (() => void)[] = [];

  constructor(
    private readonly file: string,
    private readonly read: Set<Node>,
    readonly translators: Translators,
  ) {}

  texts(expression: Expression | undefined): string[] {
    return expression ? textsOf(expression, this.read) : [];
  }

  /** The one text that an expression gives, or `ANY`. */
  text(expression: Expression | undefined): string | undefined {
    const texts = this.texts(expression);
    return expression && (texts.length === 1 ? texts[0] : ANY);
  }

  property(holder: Expression | undefined, name: string): string | undefined {
    return this.text(holder && propertyOf(holder, name));
  }

  noteKey(key: Expression, details?: Details, translator?: Translator): void {
    this.noteKeys(this.texts(key), key.node, details, translator);
  }

  noteKeys(keys: readonly string[], at: Node, details: Details = {}, translator = UNSCOPED): void {
    const { prefixes, isScopeOpen = false, imported, method, hasOwnMessages = false } = translator;
    const isProbe = method === 'probe' || hasOwnMessages;
    const use = { prefixes, isScopeOpen, imported, isProbe, namespaces: [], mayHaveContext: false, ...details };
    // An empty key stands for none, as in `t(name || '')`.
    for (const key of keys.filter(Boolean))
      this.found.uses.push({ ...use, key: method === 'group' ? key + ANY : key, position: this.positionOf(at) });
  }

  noteGenerated(maker: string, at: Node): void {
    this.found.generated ??= { maker, position: this.positionOf(at) };
  }

  private positionOf({ loc }: Node): Position {
    return { file: this.file, line: loc?.start.line ?? 1, column: (loc?.start.column ?? 0) + 1 };
  }
}
