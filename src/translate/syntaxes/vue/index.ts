import type { Syntax } from '../../message/syntax.js';
import { vueCalls } from './calls.js';
import { parseVue } from './parser.js';

/** The messages of vue-i18n. */
export const vue: Syntax = { name: 'vue', parse: parseVue, feature: vueCalls };
