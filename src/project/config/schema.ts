import { PLURAL_CATEGORIES } from '../../translate/message/model.js';
import { FINDING_CODES } from '../finding-codes.js';
import { SYNTAX_NAMES } from '../syntaxes/index.js';
import { CONFIG_NAME, DATA_SERVICES } from './config.js';

/** The part of JSON Schema that the project file needs. */
export interface Schema {
  type?: 'object' | 'array' | 'string' | 'boolean';
  /** What a value is, to follow "expected". */
  title?: string;
  description?: string;
  enum?: readonly string[];
  pattern?: string;
  /** Only `locale`, which is left to the command. */
  format?: string;
  items?: Schema;
  properties?: Readonly<Record<string, Schema>>;
  propertyNames?: Schema;
  additionalProperties?: Schema | false;
  required?: readonly string[];
  anyOf?: readonly Schema[];
}

/** Where the package has it, for an editor. */
export const SCHEMA_PATH = 'dist/anyintl.config.schema.json';

const text = (title: string, description?: string): Schema => ({ type: 'string', pattern: '\\S', title, description });
const locale: Schema = { type: 'string', format: 'locale', title: 'a locale such as "pt" or "pt-BR"' };
const oneOf = (words: readonly string[], description?: string): Schema => ({
  type: 'string',
  enum: words,
  description,
});
const onOrOff = (description: string): Schema => ({ type: 'boolean', description });
const listOf = (items: Schema, description?: string): Schema => ({ type: 'array', items, description });
const settings = (description: string, properties: Schema['properties']): Schema => ({
  type: 'object',
  description,
  properties,
  additionalProperties: false,
});

const FORM = `(=\\d+|${PLURAL_CATEGORIES.join('|')})`;

/** The one description of the project file: it is checked against this, and the package ships it as JSON. */
export const CONFIG_SCHEMA: Schema = {
  ...settings(`${CONFIG_NAME} says what a project's translations are. Its paths are relative to it.`, {
    $schema: text('a path'),
    locales: text('a path', 'The folder of translations.'),
    source: { ...locale, description: 'The language that the others are translated from.' },
    syntax: oneOf(SYNTAX_NAMES, 'How the messages are written.'),
    sources: listOf(text('a path'), 'The folders of code, for check and extract.'),
    names: {
      type: 'object',
      description: 'Names in the folder of translations, each with the locale that it means.',
      additionalProperties: locale,
    },
    defaultNamespace: text('a namespace', 'Where a key with no namespace is looked up.'),
    pluralForms: {
      type: 'object',
      description: 'By locale, what the forms of `a | b | c` stand for. A message takes the line with as many forms.',
      propertyNames: locale,
      additionalProperties: listOf({
        type: 'string',
        pattern: `^ *${FORM}( +${FORM})* *$`,
        title: 'a line of plural forms such as "=0 one few many"',
      }),
    },
    check: settings('For anyintl check.', { ignore: listOf(oneOf(FINDING_CODES), 'The findings to leave out.') }),
    compile: settings('For anyintl compile and anyintl/vite.', {
      out: text('a path', 'The folder to write.'),
      split: {
        title: 'true, false or a list of groups',
        description: 'Writes groups that load on their own: each namespace or top-level key, or those listed.',
        anyOf: [{ type: 'boolean' }, listOf(text('the name of a group'))],
      },
      skipBroken: onOrOff('Leaves out a broken translation, with a warning.'),
      services: listOf(oneOf(DATA_SERVICES), "Brings these services' data with each language."),
      intl: oneOf(['anyintl', 'host'], "Formats with this package's classes, or with the engine's own Intl."),
      regions: onOrOff("Brings the data of each language's regions."),
      eager: onOrOff('Imports every locale at once, not on demand.'),
    }),
  }),
  required: ['locales'],
};
