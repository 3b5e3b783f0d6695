/** CLDR's calendars, from its XML: most are not published as JSON, and JSON hides which locale gave a value. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { cldrXmlDir, parentOf } from '../cldr.js';
import { readCalendarJson } from './calendar-json.js';

/** Paths leave out the element's name where it has a type: `gregorian/months/format/wide/1`. */
interface LocaleFile {
  readonly tag: string;
  readonly values: Map<string, string>;
  readonly numbers: Map<string, string>;
  readonly aliases: Map<string, string>;
  /** By path, the names below it that lead to a value. */
  readonly children: Map<string, Set<string>>;
}

type XmlNode = Record<string, XmlNode[] | string> & { ':@'?: Record<string, string> };

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  trimValues: false,
});
const UNUSED = /<(quarters|cyclicNameSet(?= type="(?!years))|datetimeSkeleton)\b[\s\S]*?<\/\1>|(?<=>)\s*\n\s*(?=<)/g;
const files = new Map<string, LocaleFile>();

function flatten(nodes: XmlNode[], path: string, file: LocaleFile): void {
  for (const node of nodes) {
    const element = Object.keys(node)[0];
    const { type, id, request, yeartype, alt, count, draft, numbers, path: target } = node[':@'] ?? {};
    if (element === '#text' || alt || count || draft === 'provisional' || draft === 'unconfirmed') continue;
    if (element === 'alias') {
      file.aliases.set(path, posix.join(path, target.replace(/\w+\[@type='([^']+)'\]/g, '$1')));
      continue;
    }
    const name = (type ?? id ?? request ?? (element === 'dateTimeFormat' ? 'standard' : element)) + (yeartype ?? '');
    const own = path ? `${path}/${name}` : name;
    const children = node[element] as XmlNode[];
    const text = children[0]?.['#text'];
    if (typeof text !== 'string') {
      flatten(children, own, file);
    } else if (text !== '↑↑↑') {
      file.values.set(own, text);
      if (numbers) file.numbers.set(own, numbers);
      for (let at = own; at.includes('/'); at = posix.dirname(at)) {
        const parent = posix.dirname(at);
        file.children.set(parent, (file.children.get(parent) ?? new Set<string>()).add(posix.basename(at)));
      }
    }
  }
}

function readFile(tag: string): LocaleFile {
  let file = files.get(tag);
  if (file) return file;
  file = { tag, values: new Map(), numbers: new Map(), aliases: new Map(), children: new Map() };
  const name =
    tag === 'und' ? 'root' : tag.replace(/-/g, '_').replace(/_[a-z]{5,}$/, (variant) => variant.toUpperCase());
  const path = join(cldrXmlDir, 'main', `${name}.xml`);
  const xml = existsSync(path) ? /<calendars>([\s\S]*)<\/calendars>/.exec(readFileSync(path, 'utf8'))?.[1] : '';
  if (xml) flatten(parser.parse(xml.replace(UNUSED, '')), '', file);
  files.set(tag, file);
  return file;
}

const redirects = new Map<string, string | undefined>();

/** Where root's aliases send a path that no locale has a value for. */
function redirect(path: string): string | undefined {
  if (!redirects.has(path)) {
    const { aliases } = readFile('und');
    let at = path;
    while (at !== '.' && !aliases.has(at)) at = posix.dirname(at);
    redirects.set(path, at === '.' ? undefined : aliases.get(at) + path.slice(at.length));
  }
  return redirects.get(path);
}

/** A locale's calendars with inheritance and aliases resolved. */
export class CalendarXml {
  private readonly chain: LocaleFile[] = [];
  private readonly json: Map<string, string>;

  constructor(tag: string) {
    for (let at = tag; at !== 'und'; at = parentOf(at) ?? 'und') this.chain.push(readFile(at));
    this.chain.push(readFile('und'));
    this.json = readCalendarJson(tag);
  }

  /** Equal for two locales whose calendars are the same. */
  fingerprint(): string {
    const owner = this.chain.find((file) => file.values.size > 0)?.tag;
    return createHash('sha1')
      .update(`${owner} ${[...this.json.values()]}`)
      .digest('hex');
  }

  private find(path: string, table: 'values' | 'numbers'): string {
    for (let at: string | undefined = path; at; at = redirect(at)) {
      const published = table === 'values' && this.json.get(at);
      if (published) return published;
      for (const file of this.chain) if (file.values.has(at)) return file[table].get(at) ?? '';
    }
    return '';
  }

  /** '' if there is none. */
  value(path: string): string {
    return this.find(path, 'values');
  }

  /** Whether the locale or an ancestor gives a value at this very path, as opposed to through an alias. */
  hasOwn(path: string): boolean {
    return this.chain.some((file) => file.values.has(path));
  }

  /** A pattern's `numbers` attribute. */
  numbers(path: string): string {
    return this.find(path, 'numbers');
  }

  /** The names below a path: the locale's own, sorted, then those that each ancestor and each alias adds. */
  children(path: string): string[] {
    const names = new Set<string>();
    for (let at: string | undefined = path; at; at = redirect(at)) {
      for (const file of this.chain) for (const name of [...(file.children.get(at) ?? [])].sort()) names.add(name);
    }
    return [...names];
  }
}
