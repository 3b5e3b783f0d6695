import { NumberFormat } from '../../intl/number-format/number-format.js';
import { PluralRules } from '../../intl/plural-rules/plural-rules.js';
import { businessError, notIncluded, WRONG_TYPE } from '../errors.js';
import { rankMatches } from '../locale-match.js';
import { nameOfId, type Resource, type ResourceFolder, type ResourceValue } from './reference.js';

export type Argument = string | number;

/** The resource that a getter was asked for. The platform's codes differ by whether it was given an id or a name. */
export interface Request {
  /** As in `string.greeting`. */
  readonly key: string;
  readonly codes: { readonly missing: number; readonly unusable: number; readonly arguments: number };
}

const BY_ID = { missing: 9001001, unusable: 9001002, arguments: 9001007 };
const BY_NAME = { missing: 9001003, unusable: 9001004, arguments: 9001008 };
const CYCLE = 9001006;
const MOST_REFERENCES = 20;

/** The platform knows no other directive, and no flag or width. */
const PLACEHOLDER = /%%|%(?:(\d+)\$)?(?:\.(\d))?([dsf])/g;

export function invalidInput(): Error {
  return businessError(WRONG_TYPE, 'Invalid input parameter');
}

export function idOf(resource: number | Resource): number {
  const id = typeof resource === 'number' ? resource : resource?.id;
  if (typeof id !== 'number') throw invalidInput();
  return id;
}

/** The type and name that an id stands for. */
export function keyOfId(id: number): string {
  const name = nameOfId(id);
  if (name === undefined) throw businessError(BY_ID.missing, `Invalid resource ID: ${id}. It did not come from $r.`);
  if (name.startsWith('sys.')) throw notIncluded(`The system's resource ${name}`);
  return name.split('.').slice(-2).join('.');
}

export function byId(type: string, resource: number | Resource): Request {
  const key = keyOfId(idOf(resource));
  if (!key.startsWith(type + '.')) throw businessError(BY_ID.unusable, `The resource ${key} is no ${type}.`);
  return { key, codes: BY_ID };
}

export function byName(type: string, name: string): Request {
  if (typeof name !== 'string') throw invalidInput();
  return { key: `${type}.${name}`, codes: BY_NAME };
}

/** An app's texts as one locale sees them. Each resource comes from the best folder that has it. */
export class Texts {
  private readonly folders: ResourceFolder[] = [];

  constructor(
    all: readonly ResourceFolder[],
    readonly locale: string,
  ) {
    const stated = Array.from(new Set(all.map((folder) => folder.locale))).filter(Boolean);
    for (const tag of [...rankMatches(locale, stated), '']) {
      this.folders.push(...all.filter((folder) => folder.locale === tag));
    }
  }

  string(request: Request): string {
    return this.resolve(this.find(request) as string, request);
  }

  array(request: Request): string[] {
    return (this.find(request) as readonly string[]).map((item) => this.resolve(item, request));
  }

  /** The rules are those of the phone's language, whichever folder has the texts. */
  plural(request: Request, count: number): string {
    const forms = this.find(request) as Readonly<Record<string, string | undefined>>;
    const quantity = new PluralRules(this.locale, { maximumFractionDigits: 20 }).select(count);
    const text = forms[quantity] ?? forms.other;
    if (text === undefined) throw businessError(request.codes.unusable, `The resource ${request.key} has no "other".`);
    return this.resolve(text, request);
  }

  /** With no arguments at all, the placeholders stay. */
  format(text: string, values: readonly Argument[], { key, codes }: Request): string {
    const failure = (reason: string): Error => businessError(codes.arguments, `Failed to format ${key}: ${reason}.`);
    if (values.some((value) => typeof value !== 'string' && typeof value !== 'number')) {
      throw failure('an argument is neither a string nor a number');
    }
    let next = 0;
    return text.replace(PLACEHOLDER, (placeholder, position?: string, places?: string, letter?: string) => {
      if (!letter) return '%';
      if (values.length === 0) return placeholder;
      const value = values[position ? Number(position) - 1 : next++];
      const type = letter === 's' ? 'string' : 'number';
      if (typeof value !== type) throw failure(`${placeholder} needs a ${type}`);
      if (typeof value === 'string') return value;
      // The platform hands a number on as text with six places.
      const number = Number(value.toFixed(6));
      const digits = letter === 'f' && places ? Number(places) : undefined;
      const options = { useGrouping: false, minimumFractionDigits: digits, maximumFractionDigits: digits ?? 6 };
      return new NumberFormat(this.locale, options).format(letter === 'd' ? Math.trunc(number) : number);
    });
  }

  private lookUp(key: string): ResourceValue | undefined {
    return this.folders.find(({ values }) => values[key] !== undefined)?.values[key];
  }

  private find({ key, codes }: Request): ResourceValue {
    const value = this.lookUp(key);
    if (value === undefined) throw businessError(codes.missing, `Invalid resource: no ${key} for ${this.locale}.`);
    return value;
  }

  /** Follows `$string:name`. */
  private resolve(start: string, { key, codes }: Request): string {
    let text = start;
    for (let count = 0; count <= MOST_REFERENCES; count++) {
      const [, isSystem, name] = /^\$(ohos:)?string:(\w+)$/.exec(text) ?? [];
      if (name === undefined) return text;
      if (isSystem) throw notIncluded(`The system's resource ${text}`);
      const target = this.lookUp(`string.${name}`);
      if (typeof target !== 'string')
        throw businessError(codes.unusable, `${key} refers to ${text}, which is missing.`);
      text = target;
    }
    throw businessError(CYCLE, `The resource ${key} is referenced cyclically, or through more than 20 others.`);
  }
}
