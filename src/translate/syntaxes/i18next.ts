import { Fault } from '../error.js';
import type { Argument, FormatName, Message, Part, Placeholder, Reference } from '../model.js';
import { pairTags, pushText, type Token } from './markup.js';

const FORMATS: Readonly<Record<string, FormatName>> = {
  number: 'NumberFormat',
  currency: 'NumberFormat',
  datetime: 'DateTimeFormat',
  relativetime: 'RelativeTimeFormat',
  list: 'ListFormat',
};

export function parseI18next(text: string): Message {
  const tokens: Token[] = [];
  for (const part of scan(text, /\{\{|\$t\(/g)) {
    if (typeof part === 'string') pushText(tokens, part);
    else tokens.push(part);
  }
  return pairTags(tokens);
}

/** The key or an argument of a reference: text and placeholders only. */
function parseInner(text: string, offset: number): Message {
  return scan(text, /\{\{/g, offset).filter((part) => part);
}

function scan(text: string, opening: RegExp, base = 0): Part[] {
  const parts: Part[] = [];
  const lastClose = text.lastIndexOf('}}');
  let done = 0;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const start = match.index;
    const isPlaceholder = match[0] === '{{';
    if (isPlaceholder && lastClose < start + 3) continue;
    const end = isPlaceholder ? text.indexOf('}}', start + 3) + 2 : referenceEnd(text, start);
    const parse = isPlaceholder ? parsePlaceholder : parseReference;
    parts.push(text.slice(done, start), parse(text.slice(start, end), base + start));
    done = opening.lastIndex = end;
  }
  parts.push(text.slice(done));
  return parts;
}

function parsePlaceholder(source: string, offset: number): Placeholder {
  const [name, ...formats] = source.slice(source[2] === '-' ? 3 : 2, -2).split(',');
  const placeholder: Placeholder = { kind: 'value', name: name.trim(), source, offset };
  // A format that is not built in is the application's own, and leaves the value as it is.
  const match = /,\s*(number|currency|datetime|relativetime|list)\s*(?:\(([^()]*)\)\s*)?(,|$)/i.exec(`,${formats}`);
  if (!match) return placeholder;
  const format = match[1].toLowerCase();
  const options: Record<string, unknown> = format === 'currency' ? { style: format } : {};
  for (const setting of (match[2] || '').split(';')) {
    const colon = setting.indexOf(':');
    const value = setting
      .slice(colon + 1)
      .trim()
      .replace(/^'|'$/g, '');
    const option = colon < 0 ? (format === 'currency' ? format : 'range') : setting.slice(0, colon).trim();
    if (value) options[option] = /^(true|false|0|[1-9]\d*)$/.test(value) ? JSON.parse(value) : value;
  }
  return Object.assign(placeholder, { format: FORMATS[format], options, adjustable: true });
}

function referenceEnd(text: string, start: number): number {
  let depth = 0;
  let quoted = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === '"') quoted = !quoted;
    else if (quoted) at += character === '\\' ? 1 : 0;
    else if (character === '(') depth++;
    else if (character === ')' && !--depth) return at + 1;
  }
  throw new Fault("Expected a ')' to close $t(", start);
}

function parseReference(source: string, offset: number): Reference {
  const body = source.slice(3, -1);
  const key = body.split(',', 1)[0];
  const rest = body.slice(key.length + 1).trim();
  const values = rest[0] === '{' ? parseArguments(rest.slice(0, rest.lastIndexOf('}') + 1), offset) : [];
  return { kind: 'reference', key: parseInner(key.trim(), offset), offset, values };
}

/** i18next fills values into the JSON and then parses it. Here it is parsed first, so that no value can alter it. */
function parseArguments(text: string, offset: number): Argument[] {
  try {
    const json = text.includes('"') ? text : text.replace(/'/g, '"');
    const parsed: Record<string, unknown> = JSON.parse(
      json.replace(/"(?:\\.|[^"\\])*"?|(\{\{[^{}"]+\}\})/g, (all, bare) => (bare ? `"${bare}"` : all)),
    );
    return Object.keys(parsed).map((name) => {
      const value = parsed[name];
      return typeof value === 'string' ? { name, message: parseInner(value, offset) } : { name, constant: value };
    });
  } catch {
    throw new Fault('The options of $t() are not valid JSON', offset);
  }
}
