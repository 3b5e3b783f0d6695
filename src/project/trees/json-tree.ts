import { printParseErrorCode, visit } from '#jsonc-parser';
import { type Position, shorten, TranslationError, type TranslationErrorCode } from '../../translate/message/error.js';
import { MAX_FILE_DEPTH, MAX_FILE_VALUES, MAX_GROUP_LENGTH } from '../../translate/message/limits.js';
import type { Values } from '../../translate/message/model.js';
import { isObject } from '../../translate/message/values.js';
import { decode, LONE_SURROGATE, positionFinder } from '../disk/decode.js';
import { rewrite } from '../disk/encode.js';
import type { FolderFile } from '../layout.js';
import { addToJson } from './add-to-json.js';
import { parseStrict } from './strict-json.js';
import type { Insertion, Tree } from './tree.js';

const OPTIONS = { allowTrailingComma: true };

const CAUSES: Readonly<Record<string, string>> = {
  InvalidSymbol: 'Expected JSON here: keys and texts go in straight double quotes',
  PropertyNameExpected: 'Expected a key in double quotes',
  ValueExpected: 'Expected a value',
  ColonExpected: "Expected ':'",
  CommaExpected: "Expected ','",
  CloseBraceExpected: "Expected a closing '}'",
  CloseBracketExpected: "Expected a closing ']'",
  EndOfFileExpected: 'Expected the end of the file',
  UnexpectedEndOfComment: 'This comment is not closed',
  UnexpectedEndOfString: 'This text is not closed on its line',
  InvalidUnicode: 'Expected four hexadecimal digits after \\u in this text',
  InvalidEscapeCharacter: 'This text has an unknown escape: write a backslash as \\\\',
  InvalidCharacter: 'This text has a control character: write a tab as \\t',
};

const INVISIBLE = 'An invisible character, such as a no-break space, stands outside the quotes';

/** No group that is read has a longer path in its file, where `translation.` may come before its key. */
const LONGEST_GROUP = MAX_GROUP_LENGTH + 'translation.'.length;

interface Offsets {
  key: number;
  value: number;
}

/** A JSON file, comments and trailing commas allowed, that can say where each of its keys stands. */
export class JsonTree implements Tree {
  private held?: { root: unknown };
  private readonly isStrict: boolean;
  private decoded?: string;
  private places?: Map<string, Offsets>;
  private finder?: (offset: number) => Position;

  constructor(
    readonly path: string,
    private readonly bytes: Buffer,
  ) {
    const strict = parseStrict(decode(path, bytes));
    this.isStrict = strict !== undefined;
    this.held = { root: strict ?? this.parse() };
  }

  get root(): unknown {
    return this.held ? this.held.root : JSON.parse(decode(this.path, this.bytes));
  }

  /** From now on `root` is parsed anew whenever it is asked for. Most locales of a catalog are read once, or never. */
  release(): void {
    if (this.isStrict) this.held = undefined;
  }

  insert(insertions: readonly Insertion[]): Buffer {
    return rewrite(this.path, this.bytes, (text) => addToJson(text, insertions));
  }

  /** Kept only once there is something to point at. Until then the bytes stay outside the heap. */
  private get text(): string {
    this.decoded ??= decode(this.path, this.bytes);
    return this.decoded;
  }

  /** Objects have no prototype, so `__proto__` is a key like any other. */
  private parse(): unknown {
    const root: unknown[] = [];
    const open: object[] = [root];
    let name = '';
    let count = 0;
    const put = (value: unknown, offset: number): void => {
      if (++count > MAX_FILE_VALUES)
        this.refuse('limit', `Over the limit of ${MAX_FILE_VALUES} values in a file`, offset);
      const holder = open[open.length - 1];
      if (Array.isArray(holder)) holder.push(value);
      else (holder as Record<string, unknown>)[name] = value;
    };
    const enter = (holder: object, offset: number): void => {
      put(holder, offset);
      if (open.push(holder) > MAX_FILE_DEPTH + 1)
        this.refuse('limit', `Over the limit of ${MAX_FILE_DEPTH} nested groups`, offset);
    };
    visit(
      this.text,
      {
        onObjectBegin: (offset) => enter(Object.create(null), offset),
        onArrayBegin: (offset) => enter([], offset),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onObjectProperty: (property, offset, _length, _line, _column, path) => {
          name = property;
          if (!(name in (open[open.length - 1] as Values))) return;
          const key = [...path(), name].join('.');
          const reason = `The key '${shorten(key)}' is defined twice, first on line ${this.locate(key).line}`;
          throw new TranslationError('duplicate-key', reason, { key, ...this.position(offset) });
        },
        onLiteralValue: (value, offset) => {
          if (typeof value === 'string' && LONE_SURROGATE.test(value)) {
            this.refuse('invalid-file', 'This text is not valid Unicode: it has half of a surrogate pair', offset);
          }
          put(value, offset);
        },
        onError: (code, offset) => {
          const cause = this.text.trim()
            ? CAUSES[printParseErrorCode(code)]
            : 'The file is empty: write {} for no messages';
          const isBlank = /[^\S \t\r\n]|\u200b/.test(this.text[offset] ?? '');
          this.refuse('invalid-file', isBlank ? INVISIBLE : (cause ?? 'Invalid JSON'), offset);
        },
      },
      OPTIONS,
    );
    return isObject(root[0]) ? root[0] : undefined;
  }

  /** A dotted key, or the character at `offset` of its text. For a key that the file lacks, its nearest group. */
  locate(key: string, offset?: number): Position {
    this.places ??= this.findPlaces();
    const place = this.places.get(key);
    if (!place) {
      const dot = key.lastIndexOf('.', LONGEST_GROUP);
      return dot < 0 ? this.position(0) : this.locate(key.slice(0, dot));
    }
    if (offset === undefined || this.text[place.value] !== '"') return this.position(place.key);
    let at = place.value + 1;
    for (let i = 0; i < offset; i++) at += this.text[at] !== '\\' ? 1 : this.text[at + 1] === 'u' ? 6 : 2;
    return this.position(at);
  }

  /** A second pass, made only for a file in which there is something to point at. */
  private findPlaces(): Map<string, Offsets> {
    const places = new Map<string, Offsets>();
    let keyOffset = 0;
    let depth = 0;
    const note = (offset: number, path: readonly (string | number)[]): string => {
      if (places.size > MAX_FILE_VALUES) throw places;
      const key = path.join('.');
      if (!places.has(key))
        places.set(key, { key: typeof path.at(-1) === 'string' ? keyOffset : offset, value: offset });
      return key;
    };
    const enter = (
      offset: number,
      _length: number,
      _line: number,
      _column: number,
      path: () => (string | number)[],
    ): void => {
      if (++depth > MAX_FILE_DEPTH || note(offset, path()).length > LONGEST_GROUP) throw places;
    };
    try {
      visit(
        this.text,
        {
          onObjectProperty: (_name, offset) => {
            keyOffset = offset;
          },
          onObjectBegin: enter,
          onArrayBegin: enter,
          onObjectEnd: () => void depth--,
          onArrayEnd: () => void depth--,
          onLiteralValue: (_value, offset, _length, _line, _column, path) => note(offset, path()),
        },
        OPTIONS,
      );
    } catch (stop) {
      // Throwing is the only way to end a visit early.
      if (stop !== places) throw stop;
    }
    return places;
  }

  private position(offset: number): Position {
    this.finder ??= positionFinder(this.path, this.text);
    return this.finder(offset);
  }

  private refuse(code: TranslationErrorCode, reason: string, offset: number): never {
    throw new TranslationError(code, reason, this.position(offset));
  }
}

const parsed = new WeakMap<FolderFile, JsonTree>();

/** Several formats look at one file, which is parsed once. */
export async function readJson(file: FolderFile): Promise<JsonTree> {
  const tree = parsed.get(file) ?? new JsonTree(file.path, await file.bytes());
  parsed.set(file, tree);
  return tree;
}
