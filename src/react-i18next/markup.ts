/** The markup of a translation. Unlike a catalog's tags, these may have attributes, and need no partner. */
export interface MarkupTag {
  readonly name: string;
  readonly attributes: Record<string, string | null>;
  readonly isVoid: boolean;
  readonly content: Markup[];
}

export type Markup = string | MarkupTag;

const VOID_TAG = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

function attributesIn(text: string, decode: (text: string) => string): MarkupTag['attributes'] {
  const attributes: MarkupTag['attributes'] = {};
  const pattern = /([^\s=/"']+)(?:=\s?(?:"([^"]*)"|'([^']*)'|([^\s/]*)))?/g;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const value = match[2] ?? match[3] ?? match[4];
    attributes[match[1]] = value === undefined ? null : decode(value);
  }
  return attributes;
}

/** A tag that `isKnown` refuses is text. One that is never closed takes in the rest, and a stray end is dropped. */
export function parseMarkup(
  text: string,
  isKnown: (name: string) => boolean,
  decode: (text: string) => string,
): Markup[] {
  const pattern = /<!--[\s\S]*?-->|<(\/?)([a-z\d-][^\s/<>]*)((?:"[^"]*"|'[^']*'|[^"'<>])*)>/gi;
  const open: Pick<MarkupTag, 'name' | 'content'>[] = [{ name: '', content: [] }];
  let done = 0;
  let followsEnd = false;
  const addText = (end?: number): void => {
    const piece = text.slice(done, end);
    if (piece) open[0].content.push(followsEnd && !piece.trim() ? ' ' : piece);
  };
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [, slash, name, rest] = match;
    if (name && !isKnown(name)) {
      pattern.lastIndex = match.index + 1;
      continue;
    }
    addText(match.index);
    done = pattern.lastIndex;
    followsEnd = !!slash;
    if (slash && open[0].name === name) open.shift();
    if (slash || !name) continue;
    followsEnd = rest.endsWith('/') || VOID_TAG.test(name);
    const tag = { name, attributes: attributesIn(rest, decode), isVoid: followsEnd, content: [] };
    open[0].content.push(tag);
    if (!tag.isVoid) open.unshift(tag);
  }
  addText();
  return open[open.length - 1].content;
}
