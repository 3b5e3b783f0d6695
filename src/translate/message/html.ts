import type { Fault } from './error.js';

const ENTITIES: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };

/** The text of a value. How it is escaped depends on where it comes to stand, which only the whole output shows. */
export type Unescaped = { readonly text: string; readonly scope?: { report(fault: Fault): void } };

export function escapeHtml(text: string, unsafe = /[&<>"']/g): string {
  return text.replace(unsafe, (character) => `&${ENTITIES[character] || '#' + character.charCodeAt(0)};`);
}

/** Enough for messages without markup. markup.ts has the rest. */
export function joinHtml(parts: readonly unknown[]): string {
  return parts.map((part) => (typeof part === 'string' ? part : escapeHtml((part as Unescaped).text))).join('');
}
