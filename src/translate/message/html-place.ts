/** Where some HTML ends, as a browser reads it. */
export interface Place {
  /**
   * Empty between tags, `<` after that sign, and `!` in a comment or in code. In a tag it is `t` in its name, `n` in an
   * attribute's, a space after one, `=` before a value, `v` in one that has no quotes, or else the quote that is open.
   */
  state: string;
  tag: string;
  attribute: string;
  /** The start of the attribute's value without its spaces, or the end of the comment or code. */
  text: string;
}

function stateAfter(place: Place, character: string): string {
  const { state, tag } = place;
  const isSpace = /[\t\n\f\r ]/.test(character);
  if (!state || state === '<') {
    place.tag = character;
    place.attribute = place.text = '';
    return state && /[a-z/!]/i.test(character) ? 't' : character === '<' ? character : '';
  }
  if (state === '!') {
    place.text = (place.text + character).slice(-9);
    return new RegExp(tag === '!--' ? '--!?>$' : `</${tag}[\\s>]$`, 'i').test(place.text) ? '' : state;
  }
  if (/["']/.test(state) ? character !== state : /[=v]/.test(state) && !isSpace && character !== '>') {
    if (state === '=' && /["']/.test(character)) return character;
    if (!isSpace) place.text = (place.text + character).slice(0, 20);
    return state === '=' ? 'v' : state;
  }
  if (character === '>') return /^(script|style)$/i.test(tag) ? '!' : '';
  if (/["'v]/.test(state) || character === '/') {
    place.attribute = place.text = '';
    return ' ';
  }
  if (isSpace) return state === '=' ? state : ' ';
  if (state === 't') {
    place.tag += character;
    return place.tag === '!--' ? '!' : state;
  }
  if (character === '=' && place.attribute) return character;
  place.attribute = (state === 'n' ? place.attribute : '') + character;
  return 'n';
}

export const startOfHtml = (): Place => ({ state: '', tag: '', attribute: '', text: '' });

export function advance(place: Place, html: string): void {
  for (let i = 0; i < html.length; i++) place.state = stateAfter(place, html[i]);
}
