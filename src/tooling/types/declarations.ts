import { conventionsOf } from '../../project/syntaxes/conventions.js';
import { stemOf, type Unit } from '../../project/units.js';
import { errorIn } from '../../translate/catalog/reading.js';
import { MAX_NESTING } from '../../translate/message/limits.js';
import { type Analysis, choicesAmong } from '../check/analysis.js';
import { keysWithContext } from '../check/known-keys.js';
import type { Use, Uses } from '../check/outline.js';

/** Most demanding first: a value that is shown as text and also chooses a plural form must be a number. */
const TYPES: readonly (readonly [Use, string])[] = [
  ['number', 'number | bigint'],
  ['date', 'Date | number | string'],
  ['list', 'readonly string[]'],
  ['keyword', 'string | number | boolean'],
  ['text', 'string | number | bigint'],
];
const TAG_TYPE = '(children: string[]) => unknown';

type Field = [path: string[], type: string, optional: boolean];

/** One flat interface: the compiler looks a key up in it, where a type computed from nested JSON takes it minutes. */
export function declareMessages(analysis: Analysis): string {
  const units = analysis.units();
  const withContext = keysWithContext(analysis);
  const lines = new Map<string, string>();
  const declare = (unit: Unit, type: string): void => {
    for (const key of spellings(unit, analysis.project.config.defaultNamespace))
      if (key === unit.key || !units.has(key)) lines.set(key, type);
  };
  for (const unit of units.values()) {
    for (const entry of unit.entries) {
      const { fault } = analysis.outline(entry);
      if (fault) throw errorIn(unit.bundle, entry.key, fault);
    }
    const type = valuesType(analysis, unit, withContext.has(unit.key));
    declare(unit, type);
    // `level_0` and `level_1` are keys, and may also be i18next's older plural forms of `level`.
    for (const entry of unit.entries.filter(({ key }) => /_\d+$/.test(key))) {
      const stem = stemOf(entry);
      if (unit.forms)
        declare(
          { ...unit, key: entry.key },
          valuesType(analysis, { ...unit, entries: [entry], forms: undefined }, false),
        );
      else if (stem !== undefined && !units.has(stem))
        declare({ ...unit, key: stem }, '{ count: number | bigint; [name: string]: unknown }');
    }
  }
  const members = [...lines].map(([key, type]) => `  ${JSON.stringify(key)}: ${type};\n`);
  return `export interface Messages {\n${members.join('')}}\n`;
}

function spellings({ key, entries: [entry] }: Unit, defaultNamespace = 'translation'): string[] {
  const all = [key, ...conventionsOf(entry).spellings(key, entry.source.namespace)];
  return key.startsWith(defaultNamespace + '.') ? [...all, key.slice(defaultNamespace.length + 1)] : all;
}

function valuesType(analysis: Analysis, unit: Unit, hasContext: boolean): string {
  const uses = analysis.usesOf(unit);
  const options: Field[] = [];
  if (hasContext && !uses.values.has('context')) options.push([['context'], 'string', true]);
  for (const { kind, name, cases } of choicesAmong(unit.forms ?? [])) {
    if (kind === 'select') options.push([[name], cases[0][0] === 'true' ? 'boolean' : 'string', true]);
  }
  const variants = [false, true].map((byAlias) => [...fieldsOf(uses, byAlias), ...options]);
  if (!variants[0].length) return 'undefined';
  const isOptional = variants[0].every(([, , optional]) => optional);
  return [...new Set(variants.map(objectType)), ...(isOptional ? ['undefined'] : [])].join(' | ');
}

/** Values that have two names, such as a position and `count`, are all given by the one or all by the other. */
function fieldsOf({ values, tags }: Uses, byAlias: boolean): Field[] {
  const fields: Field[] = [];
  for (const [own, { uses, alias }] of values) {
    const name = byAlias && alias && !alias.includes('.') ? alias : own;
    // A value is found under its flat name too.
    const path = name.split('.');
    const type = TYPES.find(([use]) => uses.has(use))?.[1] ?? 'unknown';
    fields.push([path.length > MAX_NESTING ? [name] : path, type, false]);
  }
  // A tag that shares its name with a value is given apart from the values.
  for (const name of tags) if (!values.has(name)) fields.push([[name], TAG_TYPE, true]);
  return fields;
}

function objectType(fields: readonly Field[]): string {
  const byName = new Map<string, Field[]>();
  for (const field of fields) if (!byName.get(field[0][0])?.push(field)) byName.set(field[0][0], [field]);
  const members = [...byName].map(([name, own]) => {
    const nested = own.filter(([path]) => path.length > 1).map(([path, ...rest]): Field => [path.slice(1), ...rest]);
    const label = /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
    return `${label}${own.every(([, , optional]) => optional) ? '?' : ''}: ${nested.length ? objectType(nested) : own[0][1]}`;
  });
  return `{ ${members.join('; ')} }`;
}
