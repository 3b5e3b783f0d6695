import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import type { Config } from '../../project/config/config.js';
import { SCHEMA_PATH } from '../../project/config/schema.js';
import { findCountryNames } from '../../project/country-names.js';
import { walk } from '../../project/disk/walk.js';
import { writeFiles } from '../../project/disk/write-files.js';
import { withoutExtension } from '../../project/layout.js';
import { openProject, type Project } from '../../project/project.js';
import { UsageError } from '../../project/usage-error.js';
import type { TranslationError } from '../../translate/message/error.js';
import { checkProject } from '../check/check-project.js';
import { lowerProject } from '../compile/lower.js';
import { isNamespace } from '../sources/paths.js';
import { findStatements, readManifests, type Statement } from './app.js';
import { type Choice, counted } from './choice.js';
import { chooseSource, SOURCE_OPTIONS } from './choose-source.js';
import { chooseSyntax } from './choose-syntax.js';
import { findCandidates, isDerived } from './find-folder.js';

export interface Initiation {
  choices: Choice[];
  /** What keeps `compile` from running, whatever the settings. */
  errors: TranslationError[];
}

const MOST_CANDIDATES = 5;
/** Few apps are translated to the last key, and the table of coverage shows that anyway. */
const INCOMPLETE = ['missing-key', 'unused-key'] as const;

/** The names of languages, countries or currencies are kept by locale too, and may outweigh the messages. */
function isListOfCodes({ source: [bundle] }: Project): boolean {
  const keys = bundle?.keys() ?? [];
  const codes = keys.filter((key) => /^[a-z]{2,3}([_-]\w{2,4}){0,2}$/i.test(key));
  return keys.length > 50 && codes.length > 0.9 * keys.length;
}

async function findFolder(
  root: string,
  files: readonly string[][],
  given: Partial<Config>,
): Promise<[Project, string]> {
  const candidates = findCandidates(root, files).slice(0, MOST_CANDIDATES);
  const paths = candidates.map(({ names }) => join(root, ...names));
  for (const locales of paths) {
    const project = await openProject({ ...given, locales }).catch((error) => {
      if (!(error instanceof UsageError)) throw error;
    });
    if (!project || isListOfCodes(project)) continue;
    const others = paths.filter((path) => relative(locales, path).startsWith('..'));
    const rivals = others.length ? `, and is likelier than ${others.join(', ')}` : '';
    return [project, `it has ${counted(project.setup.bundles.length, 'locale')}${rivals}`];
  }
  throw new UsageError('Found no folder of translations in JSON, YAML, PO or ARB: name it, as in anyintl init locales');
}

/** A name that nothing has yet, not even a module such as `i18n.ts`, which an import could not tell from the folder. */
function chooseOut(root: string): Choice<string> {
  const parent = existsSync(join(root, 'src')) ? ['src'] : [];
  const taken = new Set(readdirSync(join(root, ...parent)).map((name) => withoutExtension(name).toLowerCase()));
  let name = taken.has('i18n') ? 'i18n-compiled' : 'i18n';
  for (let count = 2; taken.has(name); count++) name = `i18n-compiled-${count}`;
  return { setting: 'compile.out', value: [...parent, name].join('/'), reason: 'nothing is there yet' };
}

function chooseNamespace(project: Project, statements: readonly Statement[]): Choice<string>[] {
  const stated = statements.find(({ value }) => value !== 'translation' && isNamespace(project, value));
  return stated
    ? [{ setting: 'defaultNamespace', value: stated.value, reason: `${stated.file} has it as defaultNS` }]
    : [];
}

function chooseNames(project: Project): Choice<Record<string, string>>[] {
  const countries = findCountryNames(project);
  const value = Object.fromEntries(countries.map(({ name, meant }) => [name, meant]));
  return countries.length
    ? [{ setting: 'names', value, reason: 'these name a country, and not the language of their texts' }]
    : [];
}

function chooseIgnored(project: Project): Choice[] {
  const { findings } = checkProject(project, { codes: new Set(INCOMPLETE) });
  const value = INCOMPLETE.filter((code) => findings.some((finding) => finding.code === code));
  const reason = `the translations lack or have left over ${counted(findings.length, 'key')}, which breaks nothing on screen`;
  return value.length ? [{ setting: 'check.ignore', value, reason }] : [];
}

function toJson(choices: readonly Choice[]): string {
  const settings: Record<string, unknown> = { $schema: `./node_modules/anyintl/${SCHEMA_PATH}` };
  for (const { setting, value } of choices) {
    const [group, name] = setting.split('.');
    settings[group] = name ? Object.assign({}, settings[group], { [name]: value }) : value;
  }
  return `${JSON.stringify(settings, null, 2)}\n`;
}

/** Works out what the project around `file` is, and writes that there. What `given` has is not guessed. */
export async function initProject(file: string, given: Partial<Config>): Promise<Initiation> {
  if (existsSync(file)) throw new UsageError(`${file} exists already, and is left as it is`);
  const root = dirname(file);
  const files = walk(root, isDerived);
  const asGiven = (setting: 'source' | 'syntax'): Choice<string> | undefined => {
    const value = given[setting];
    return value && value !== 'auto' ? { setting, value, reason: 'you named it' } : undefined;
  };
  const [found, reason] = given.locales
    ? [await openProject({ ...given, locales: given.locales }), 'you named it']
    : await findFolder(root, files, given);
  const names = chooseNames(found);
  const guessed = names.length ? await openProject({ ...found.config, names: names[0].value }) : found;
  const { locales } = guessed.config;
  const source = asGiven('source') ?? chooseSource(guessed, findStatements(root, files, SOURCE_OPTIONS));
  const config = { ...guessed.config, source: source.value };
  const syntax =
    asGiven('syntax') ?? (await chooseSyntax(await openProject(config), config, await readManifests(root, locales)));
  const namespaces = chooseNamespace(guessed, findStatements(root, files, ['defaultNS']));
  const project = await openProject({ ...config, syntax: syntax.value, defaultNamespace: namespaces[0]?.value });
  const { errors, skipped } = lowerProject(project, true);
  const skipBroken = {
    setting: 'compile.skipBroken',
    value: true,
    reason: `${counted(skipped.length, 'translation')} cannot be shown as written: anyintl check says why`,
  };
  const choices = [
    { setting: 'locales', value: relative(root, locales).replaceAll(sep, '/') || '.', reason },
    source,
    syntax,
    ...names,
    ...namespaces,
    ...chooseIgnored(project),
    chooseOut(root),
    ...(skipped.length ? [skipBroken] : []),
  ];
  await writeFiles([{ path: file, content: toJson(choices), expected: null }]);
  return { choices, errors };
}
