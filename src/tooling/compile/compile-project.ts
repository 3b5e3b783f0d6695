import type { FolderBundle } from '../../project/folder-bundle.js';
import { partsOf } from '../../project/parts.js';
import type { Project } from '../../project/project.js';
import type { TranslationError } from '../../translate/message/error.js';
import type { Message } from '../../translate/message/model.js';
import { Analysis } from '../check/analysis.js';
import { declareMessages } from '../types/declarations.js';
import { indexDeclarations, indexModule } from './index-module.js';
import { dataImports } from './locale-data.js';
import { localeModule } from './locale-module.js';
import { lowerProject, type Messages } from './lower.js';
import { type Service, servicesFor } from './needs.js';

/** With any error there are no files. */
export interface Compilation {
  /** By name, the index last. */
  files: Map<string, string>;
  errors: TranslationError[];
  /** The broken translations that were left out. */
  skipped: TranslationError[];
}

function mayBeUntranslated(message: Message): boolean {
  return [...partsOf(message)].some(
    (part) =>
      typeof part !== 'string' && 'cases' in part && (part.absent === null || part.cases.some(([, inner]) => !inner)),
  );
}

/** Numbers and dates follow the reader, so a locale needs data for the messages that it falls back to as well. */
function shownTo(chain: readonly Messages[]): Message[] {
  const answered = new Set<string>();
  const shown: Message[] = [];
  for (const messages of chain) {
    for (const [key, message] of messages) {
      if (answered.has(key)) continue;
      shown.push(message);
      if (!mayBeUntranslated(message)) answered.add(key);
    }
  }
  return shown;
}

export function compileProject(project: Project): Compilation {
  const { setup, source, config } = project;
  const { intl, regions: withRegions = false, eager: isEager, skipBroken = false } = config.compile ?? {};
  const usesHost = intl === 'host';
  const fallback = config.source ?? 'en';
  const files = new Map<string, string>();
  const { messages: lowered, errors, skipped } = lowerProject(project, skipBroken);
  if (errors.length) return { files, errors, skipped };

  const messagesOf = (bundle: FolderBundle): Messages => lowered.get(bundle) as Messages;
  const messages = [...lowered.values()].flatMap((own) => [...own.values()]);
  const everywhere = servicesFor(messages);
  // One class shows all numbers, and the whole one knows a locale only by its whole data.
  const promoted = (services: Iterable<Service>): Set<Service> =>
    new Set(
      [...services].map((name) =>
        name === 'PlainNumberFormat' && everywhere.has('NumberFormat') ? 'NumberFormat' : name,
      ),
    );
  for (const bundle of setup.bundles) {
    const chain = [bundle, ...setup.chainFor(bundle.locale), ...source].map(messagesOf);
    const imports = usesHost ? [] : dataImports(bundle.locale, promoted(servicesFor(shownTo(chain))), withRegions);
    files.set(`${bundle.locale}.js`, localeModule(messagesOf(bundle), imports));
  }
  const eager = new Set((isEager ? setup.bundles : source).map(({ locale }) => locale));
  const services = [...promoted(everywhere)].sort();
  const spellings = [
    ...new Map(
      project.documents.flatMap(({ spelling }) => (spelling ? [[JSON.stringify(spelling), spelling]] : [])),
    ).values(),
  ];
  files.set('index.d.ts', indexDeclarations(declareMessages(new Analysis(project, source))));
  files.set(
    'index.js',
    indexModule({
      setup,
      spellings,
      defaultNamespace: config.defaultNamespace,
      messages,
      source: setup.chainFor(fallback).length ? fallback : source[0].locale,
      eager,
      services,
      usesHost,
    }),
  );
  return { files, errors, skipped };
}
