import { enforceLimit } from '../error.js';
import { MAX_MESSAGE_LENGTH } from '../limits.js';
import type { Message, SyntaxName } from '../model.js';
import { parseI18next } from './i18next.js';
import { parseIcu, type QuoteListener } from './icu.js';
import { parseTranslated } from './translated.js';

export const SYNTAXES: readonly SyntaxName[] = ['icu', 'i18next', 'translated'];

export function parseMessage(text: string, syntax: SyntaxName, onQuote?: QuoteListener): Message {
  enforceLimit(text.length, MAX_MESSAGE_LENGTH, 'characters in a message');
  if (!/['<{}$]/.test(text)) return [text];
  if (syntax === 'icu') return parseIcu(text, onQuote);
  return syntax === 'i18next' ? parseI18next(text) : parseTranslated(text);
}
