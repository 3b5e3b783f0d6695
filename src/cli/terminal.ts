const CODES = { bold: 1, dim: 2, red: 31, green: 32 };

export function paint(style: keyof typeof CODES, text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text;
}

/** Keys and file names come from translators: a control character in one must not reach the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Control}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}
