import type { Project } from '../../cli/project.js';
import { partsOf } from '../../project/parts.js';
import type { TextBundle } from '../../translate/catalog/text-bundle.js';
import type { TranslationError } from '../../translate/message/error.js';
import type { Message } from '../../translate/message/model.js';
import { Analysis } from '../check/analysis.js';
import { declareMessages } from '../types/declarations.js';
import { indexDeclarations, indexModule } from './index-module.js';
import { dataImports } from './locale-data.js';
import { localeModule } from './locale-module.js';
import { lowerBundle, type Messages } from './lower.js';
import { type Service, servicesFor } from './needs.js';

export interface CompileOptions {
  usesHost: boolean;
  withRegions: boolean;
  isEager: boolean;
  /** It stays the catalog's fallback, unless the folder has no messages for it. */
  fallback: string;
}

/** With any error there are no files. */
export interface Compilation {
  /** By name, the index last. */
  files: Map<string, string>;
  errors: TranslationError[];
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

export function compileProject(
  project: Project,
  { usesHost, withRegions, isEager, fallback }: CompileOptions,
): Compilation {
  const { setup, source } = project;
  const errors = [...project.errors];
  const files = new Map<string, string>();
  const lowered = new Map(setup.bundles.map((bundle) => [bundle, lowerBundle(bundle, project, errors)]));
  if (errors.length) return { files, errors };

  const messagesOf = (bundle: TextBundle): Messages => lowered.get(bundle) as Messages;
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
      project.files.flatMap(({ source: { spelling } }) => (spelling ? [[JSON.stringify(spelling), spelling]] : [])),
    ).values(),
  ];
  files.set('index.d.ts', indexDeclarations(declareMessages(new Analysis(project, source))));
  files.set(
    'index.js',
    indexModule({
      setup,
      spellings,
      messages,
      source: setup.chainFor(fallback).length ? fallback : source[0].locale,
      eager,
      services,
      usesHost,
    }),
  );
  return { files, errors };
}
