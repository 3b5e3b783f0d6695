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
export function redirect(path: string): string | undefined {
  if (!redirects.has(path)) {
    const { aliases } = readFile('und');
    let at = path;
    while (at !== '.' && !aliases.has(at)) at = posix.dirname(at);
    redirects.set(path, at === '.' ? undefined : aliases.get(at) + path.slice(at.length));
  }
  return redirects.get(path);
}

const ancestors = new Map<string, CalendarXml>();

function ancestor(tag: string): CalendarXml {
  const xml = ancestors.get(tag) ?? new CalendarXml(tag);
  ancestors.set(tag, xml);
  return xml;
}

/** A locale's calendars with inheritance and aliases resolved. */
export class CalendarXml {
  private readonly chain: LocaleFile[] = [];
  private readonly json: Map<string, string>;

  constructor(private readonly tag: string) {
    for (let at = tag; at !== 'und'; at = parentOf(at)) this.chain.push(readFile(at));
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

  private localeOf(file: LocaleFile): CalendarXml {
    return file.tag === this.tag ? this : ancestor(file.tag);
  }

  /** '' if there is none. */
  value(path: string): string {
    for (let at: string | undefined = path; at; at = redirect(at)) {
      const published = this.json.get(at);
      if (published) return published;
      for (const file of this.chain) {
        const value = file.values.get(at);
        if (value === undefined) continue;
        // A copy of the generic calendar's value takes the corrections that the JSON has for the original.
        const original = at.replace(/^[^/]+/, 'generic');
        return (file.values.get(original) === value && this.localeOf(file).json.get(original)) || value;
      }
    }
    return '';
  }

  /** A pattern's `numbers` attribute. */
  numbers(path: string): string {
    for (let at: string | undefined = path; at; at = redirect(at)) {
      for (const file of this.chain) if (file.values.has(at)) return file.numbers.get(at) ?? '';
    }
    return '';
  }

  /** The nearest of this locale and its ancestors that itself gives a value at one of `paths`. */
  ownerOf(paths: readonly string[]): CalendarXml | undefined {
    const file = this.chain.find(({ values }) => paths.some((path) => values.has(path)));
    return file && this.localeOf(file);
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
