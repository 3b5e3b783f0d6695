import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { cldrXmlDir, parentOf, readMain } from '../cldr.js';

export type Strings = Record<string, string>;

/** A locale's `numbers.json`. Most keys end in `-numberSystem-<name>`. */
export type CldrNumbers = { defaultNumberingSystem: string; minimumGroupingDigits: string } & Record<string, unknown>;

export function readNumbers(tag: string): CldrNumbers {
  return readMain<{ numbers: CldrNumbers }>('cldr-numbers-full', tag, 'numbers').numbers;
}

export function forSystem<Shape = Strings>(numbers: CldrNumbers, element: string, system: string): Shape | undefined {
  return numbers[`${element}-numberSystem-${system}`] as Shape | undefined;
}

interface XmlElement {
  [name: string]: XmlElement[] | string | undefined;
}

const parser = new XMLParser({
  ignoreAttributes: false,
  alwaysCreateTextNode: true,
  parseTagValue: false,
  trimValues: false,
  htmlEntities: true,
  isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
});

const INHERIT = '↑↑↑';
const xmlData = new Map<string, Map<string, Strings>>();

/**
 * The symbols and patterns that a locale has or inherits for each numbering system. The JSON has only the locale's
 * default and native systems; the XML has the others, such as the root's separators for Arabic digits.
 */
export function xmlSystems(tag: string): Map<string, Strings> {
  let systems = xmlData.get(tag);
  if (systems) return systems;
  systems = new Map(tag === 'und' ? [] : xmlSystems(parentOf(tag)));
  const numbers = readXmlNumbers(tag);
  const merge = (element: XmlElement, fields: Record<string, string | undefined>): void => {
    const system = element['@_numberSystem'] as string | undefined;
    const found = Object.entries(fields).filter((field): field is [string, string] => field[1] !== undefined);
    if (system && found.length > 0) systems.set(system, { ...systems.get(system), ...Object.fromEntries(found) });
  };
  for (const symbols of children(numbers, 'symbols')) {
    merge(symbols, Object.fromEntries(Object.keys(symbols).map((name) => [name, textOf(children(symbols, name))])));
  }
  for (const style of ['decimal', 'percent', 'currency']) {
    for (const formats of children(numbers, `${style}Formats`)) {
      const length = children(formats, `${style}FormatLength`).find((element) => !element['@_type']);
      for (const format of children(length, `${style}Format`)) {
        const name = format['@_type'] === 'accounting' ? 'accounting' : style;
        merge(formats, { [`${name}Pattern`]: textOf(children(format, 'pattern')) });
      }
    }
  }
  xmlData.set(tag, systems);
  return systems;
}

function readXmlNumbers(tag: string): XmlElement | undefined {
  const file = join(cldrXmlDir, 'main', `${tag === 'und' ? 'root' : tag.replaceAll('-', '_')}.xml`);
  const path = file.replace(/_(valencia|tarask|polyton)\.xml$/, (suffix) => suffix.toUpperCase().replace('XML', 'xml'));
  const xml = readFileSync(path, 'utf8');
  const start = xml.indexOf('<numbers>');
  if (start < 0) return undefined;
  // The currencies are most of the element, and the JSON has them all.
  const end = xml.indexOf(xml.includes('<currencies>') ? '<currencies>' : '</numbers>');
  return children(parser.parse(`${xml.slice(start, end)}</numbers>`), 'numbers')[0];
}

function children(element: XmlElement | undefined, name: string): XmlElement[] {
  const found = element?.[name];
  return Array.isArray(found) ? found : [];
}

function textOf(elements: XmlElement[]): string | undefined {
  const isConfirmed = (element: XmlElement): boolean =>
    [undefined, 'contributed'].includes(element['@_draft'] as string);
  const text = elements.find((element) => !element['@_alt'] && isConfirmed(element))?.['#text'];
  return typeof text === 'string' && text !== INHERIT && text !== '' ? text : undefined;
}

/** The numbering systems for which a locale has data, in the order of their sections: `latn`, then the inherited. */
export function systemsOf(tag: string, numbers: CldrNumbers): string[] {
  const own = Object.keys(numbers).flatMap((key) => /^symbols-numberSystem-(.+)$/.exec(key)?.[1] ?? []);
  return [...new Set(['latn', ...xmlSystems(tag).keys(), ...own])];
}
