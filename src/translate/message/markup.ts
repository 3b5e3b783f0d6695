import { Fault } from './error.js';
import { escapeHtml, type Unescaped } from './html.js';
import { advance, type Place, startOfHtml } from './html-place.js';
import type { Feature } from './scope.js';

/** No escaping makes text safe where it is run. A number is harmless there. */
export function wouldRun({ state, tag, attribute, text }: Place, value: string): boolean {
  const isAddress = /(href|src|action|data)$/i.test(attribute);
  const isCode =
    state === '!'
      ? tag !== '!--'
      : /["'=v]/.test(state) &&
        (/^(on|srcdoc)/i.test(attribute) || (isAddress && /^javascript:/i.test(text + value.replace(/[^!-~]/g, ''))));
  return isCode && !/^-?[\d.]*$/.test(value);
}

/** `next` is what follows the value. */
function escapeValue({ text: given, scope }: Unescaped, place: Place, next: unknown = ' '): string {
  const { state } = place;
  // Isolates would become part of an address or a class.
  let text = state ? given.replace(/^\u2068|\u2069$/g, '') : given;
  if (wouldRun(place, text)) {
    text = '';
    scope?.report(new Fault('A value is left out, since it would run as code', undefined, 'invalid-value'));
  }
  // An attribute with no value at all would take the next one for it.
  if (!text && state === '=' && typeof next === 'string' && /^[\s>"']/.test(next)) return '""';
  // Where a name could stand, a letter could make one.
  return escapeHtml(text, /[<tn ]/.test(state) ? /[^\d\x80-\uffff]/g : /[=v]/.test(state) ? /[&<>"'\s=`]/g : undefined);
}

/** Markup is kept, and each value is escaped for the place that it comes to stand in. */
function joinHtml(parts: readonly unknown[]): string {
  const place = startOfHtml();
  const written = parts.map((part, i) => {
    const html = typeof part === 'string' ? part : escapeValue(part as Unescaped, place, parts[i + 1]);
    advance(place, html);
    return html;
  });
  return written.join('');
}

/** For messages that hold markup, in which a value may come to stand inside a tag. */
export const markup: Feature = { joinHtml };
