import type { Syntax } from '../../message/syntax.js';
import { LinguiParser } from './parser.js';

/** ICU's messages as Lingui reads them: with its own quoting, date styles and escapes, and `other` may be absent. */
export const lingui: Syntax = { name: 'lingui', parse: (text, context) => new LinguiParser(text, context).message(0) };
