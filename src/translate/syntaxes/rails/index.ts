import type { Syntax } from '../../message/syntax.js';
import { printfConversions } from '../printf/conversions.js';
import { gather, stemsOf } from './groups.js';
import { parseRails } from './parser.js';

/** The messages of Ruby's i18n and of i18n-js. */
export const rails: Syntax = { name: 'rails', parse: parseRails, stemsOf, gather, feature: printfConversions };
