/** Text stays text in any script: in an old engine, and inside an HTML `<script>`. */
function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\u2028\u2029]|<(?=\/script|!--)/gi,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Written plainly, `__proto__` would set the prototype. */
export function propertyName(name: string): string {
  return name === '__proto__' ? '["__proto__"]' : /^[a-z]\w*$/i.test(name) ? name : quote(name);
}

/** Plain data as JavaScript. `nameOf` may give a constant to stand for a list. */
export function literal(data: unknown, nameOf?: (list: readonly unknown[]) => string | undefined): string {
  if (typeof data === 'string') return quote(data);
  if (typeof data !== 'object' || data === null) return String(data);
  if (Array.isArray(data)) return nameOf?.(data) ?? `[${data.map((item) => literal(item, nameOf)).join(', ')}]`;
  const members = Object.entries(data)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${propertyName(name)}: ${literal(value, nameOf)}`);
  return members.length ? `{ ${members.join(', ')} }` : '{}';
}

/** The same with no spaces. */
export function terse(data: unknown): string {
  if (typeof data !== 'object' || data === null) return literal(data);
  if (Array.isArray(data)) return `[${data.map(terse).join()}]`;
  const members = Object.entries(data).filter(([, value]) => value !== undefined);
  return `{${members.map(([name, value]) => `${propertyName(name)}:${terse(value)}`).join()}}`;
}
