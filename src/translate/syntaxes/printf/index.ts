import type { Syntax } from '../../message/syntax.js';
import { printfConversions } from './conversions.js';
import { parsePrintf } from './parser.js';

/** The format strings of C, as gettext, Android and HarmonyOS use them. */
export const printf: Syntax = { name: 'printf', parse: (text) => parsePrintf(text), feature: printfConversions };
