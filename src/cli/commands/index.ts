import type { Command } from '../command.js';
import { bundle } from './bundle.js';
import { check } from './check.js';
import { compile } from './compile.js';
import { extract } from './extract.js';
import { init } from './init.js';
import { translate } from './translate.js';
import { types } from './types.js';

export const COMMANDS: ReadonlyMap<string, Command> = new Map([
  ['init', init],
  ['translate', translate],
  ['check', check],
  ['types', types],
  ['extract', extract],
  ['compile', compile],
  ['bundle', bundle],
]);
