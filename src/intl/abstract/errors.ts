const LONGEST_SHOWN = 80;

/** A value as an error message shows it. It calls nothing on the value, which could be observed or throw. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > LONGEST_SHOWN ? value.slice(0, LONGEST_SHOWN) + '…' : value);
  }
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function invalidValue(name: string, value: unknown, allowed: string | readonly unknown[]): RangeError {
  const expected = typeof allowed === 'string' ? allowed : 'one of ' + allowed.map(describe).join(', ');
  return new RangeError(`Invalid ${name} ${describe(value)}: expected ${expected}`);
}
