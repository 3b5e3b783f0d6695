const CODES = { bold: 1, dim: 2, red: 31, green: 32 };

export function paint(style: keyof typeof CODES, text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text;
}

/** Keys and file names come from translators: a control character in one must not reach the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Control}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

export const complain = (message: string): void => console.error(`anyintl: ${printable(message)}`);

const MOST_COMPLAINTS = 50;

export function complainOfAll(errors: readonly Error[], prefix = ''): void {
  const messages = [...new Set(errors.map(({ message }) => prefix + message))];
  messages.slice(0, MOST_COMPLAINTS).forEach(complain);
  if (messages.length > MOST_COMPLAINTS)
    complain(`and ${messages.length - MOST_COMPLAINTS} more: anyintl check lists them all`);
}

/** A run that ends sooner shows no progress. */
const PATIENCE_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';
let drawnAt = 0;

/** One line on the standard error that rewrites itself, and only on a terminal. */
export function showProgress(step: string, done: number, total: number): void {
  const now = performance.now();
  if (!process.stderr.isTTY || now < PATIENCE_MS || now - drawnAt < REDRAW_MS) return;
  drawnAt = now;
  process.stderr.write(`${CLEAR_LINE}${step}: ${done} of ${total}`);
}

export function endProgress(): void {
  if (drawnAt) process.stderr.write(CLEAR_LINE);
  drawnAt = 0;
}
