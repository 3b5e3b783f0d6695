import { readMain } from '../cldr.js';

type Tree = { [name: string]: Tree | string };

/** Turns a path through the JSON into the one that `CalendarXml` uses for the same value. */
function xmlPath(path: string): string {
  return path
    .replace(/\/(date|time)Formats\/(full|long|medium|short)(\/_value)?$/, '/$1Formats/$2/$1Format/pattern')
    .replace(/\/dateTimeFormats\/(full|long|medium|short)$/, '/dateTimeFormats/$1/standard/pattern')
    .replace(/\/dateTimeFormats-atTime\/standard\/(\w+)$/, '/dateTimeFormats/$1/atTime/pattern');
}

const xmlPaths = new Map<string, string>();

function flatten(tree: Tree, path: string, values: Map<string, string>): void {
  for (const name in tree) {
    const node = tree[name];
    const own = path ? `${path}/${name}` : name;
    if (typeof node !== 'string') {
      flatten(node, own, values);
      continue;
    }
    if (!xmlPaths.has(own)) xmlPaths.set(own, xmlPath(own));
    values.set(xmlPaths.get(own) ?? own, node);
  }
}

/** The resolved values of the calendars that are published as JSON, which is a later release than the XML. */
export function readCalendarJson(tag: string): Map<string, string> {
  const values = new Map<string, string>();
  for (const file of ['ca-gregorian', 'ca-generic']) {
    flatten(readMain<{ dates: { calendars: Tree } }>('cldr-dates-full', tag, file).dates.calendars, '', values);
  }
  return values;
}
