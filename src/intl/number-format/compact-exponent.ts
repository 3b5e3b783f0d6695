import { pickForm } from '../plural-rules/forms.js';

/** The power of ten that a compact pattern takes out: `00K` for magnitude 4 takes out 3. A bare `0` takes none. */
export function compactExponent(entry: string, magnitude: number): number {
  const pattern = pickForm(entry, 'other').split(';', 1)[0];
  const zeros = pattern.split('0').length - 1;
  return zeros === 0 || pattern === '0' ? 0 : magnitude + 1 - zeros;
}
