import type { FolderBundle } from '../../project/folder-bundle.js';
import type { Project } from '../../project/project.js';
import { Units } from '../../project/units.js';
import { normalizeTag } from '../../translate/catalog/names.js';
import type { Statement } from './app.js';
import type { Choice } from './choice.js';

/** The options of libraries that name the source language, the surest first. */
export const SOURCE_OPTIONS = ['sourceLocale', 'baseLocale', 'default_locale', 'fallbackLng', 'fallbackLocale'];

/** English is a translation if another language has nearly all of its keys, and it lacks this share of that one's. */
const TELLING_GAP = 0.2;

/** A plural counts once, since languages differ in their number of forms. */
function keysOf(bundle: FolderBundle, { formatters }: Project): Set<string> {
  return new Set(Array.from(new Units(bundle, formatters).values(), ({ key }) => key));
}

export function chooseSource(project: Project, statements: readonly Statement[]): Choice<string> {
  const { setup, errors, source } = project;
  const choose = (value: string, reason: string): Choice<string> => ({ setting: 'source', value, reason });
  for (const { name, value, file } of statements) {
    const [bundle] = setup.chainFor(normalizeTag(value) ?? '');
    if (bundle) return choose(bundle.locale, `${file} has it as ${name}`);
  }
  const [english] = setup.chainFor('en');
  if (!english && (!source.length || errors.some(({ locale }) => locale === 'en')))
    return choose('en', 'it is the default, and not every file could be read');
  if (english?.documents.every(({ isImplied }) => isImplied)) return choose('en', 'the msgids are taken for English');
  const sizes = setup.bundles.map((bundle) => keysOf(bundle, project).size);
  const fullest = setup.bundles[sizes.indexOf(Math.max(...sizes))];
  if (!english) return choose(fullest.locale, 'the folder has no English, and this has the most messages');
  const [own, others] = [keysOf(english, project), keysOf(fullest, project)];
  const common = [...own].filter((key) => others.has(key)).length;
  if (common < 0.99 * own.size || own.size > (1 - TELLING_GAP) * others.size)
    return choose(english.locale, 'the folder has English, and no language has clearly more messages');
  return choose(fullest.locale, `it has ${others.size} messages, of which English has only ${common}`);
}
