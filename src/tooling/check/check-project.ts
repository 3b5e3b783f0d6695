import type { FolderBundle } from '../../project/folder-bundle.js';
import { FolderSetup } from '../../project/folder-setup.js';
import type { Project } from '../../project/project.js';
import type { Source } from '../../translate/catalog/source.js';
import type { Position, TranslationError } from '../../translate/message/error.js';
import type { Progress } from '../progress.js';
import type { Usage } from '../sources/usage.js';
import { Analysis } from './analysis.js';
import { checkCode } from './code-keys.js';
import type { CheckReport, Coverage, Finding, FindingCode, MessageFinding } from './finding.js';
import { noteForeignPlaceholders } from './foreign-placeholders.js';
import { knownKeys } from './known-keys.js';
import { MessageChecks } from './message-checks.js';
import { checkReferences } from './references.js';

export interface CheckOptions {
  codes: ReadonlySet<FindingCode>;
  /** Default: all. */
  locales?: ReadonlySet<string>;
  /** What the app's code asks for. */
  usage?: Usage;
  onProgress?: Progress;
}

export function checkProject(project: Project, { codes, locales, usage, onProgress }: CheckOptions): CheckReport {
  const { setup, source: sourceChain, errors, ignored } = project;
  const source = new Analysis(project, sourceChain);
  const checks = new MessageChecks(source);
  const isKnown = knownKeys(source);
  const bundles = setup.bundles.filter(({ locale }) => !locales || locales.has(locale));
  // The keys of a file that could not be read would all seem to be missing, or left over elsewhere.
  const isWhole = (chain: readonly FolderBundle[]): boolean =>
    chain.length > 0 && !errors.some((error) => chain.some((bundle) => bundle.locale === error.locale));
  // Against a broken source nothing is checked in full, so that is reported whichever locales were asked for.
  const concerns = ({ locale }: TranslationError): boolean =>
    !locales ||
    !locale ||
    locales.has(locale) ||
    !sourceChain.length ||
    sourceChain.some((own) => own.locale === locale);
  const findings = errors.filter(concerns).map(fromError);
  const notes = [...new Set(project.documents.flatMap((document) => document.notes ?? []))];
  notes.push(...noteForeignPlaceholders(source));

  const coverage = bundles.map((lasting, index): Coverage => {
    onProgress?.('Checking locales', index, bundles.length);
    const [bundle, ...own] = forOneUse([lasting, ...setup.chainFor(lasting.locale)], project);
    const analysis = new Analysis(project, [...new Set([bundle, ...own, ...sourceChain])], source);
    const add = (finding: MessageFinding, like?: Source): void => {
      if (codes.has(finding.code)) findings.push(toFinding(lasting, finding, like));
    };
    const { findings: inMessages, referring, extra, matched } = checks.inLocale(analysis, bundle);
    for (const finding of inMessages) add(finding);
    if (isWhole(analysis.chain)) for (const finding of checkReferences(analysis, bundle, referring)) add(finding);
    const message = `Left over: ${sourceChain[0]?.locale} has no such key`;
    for (const unit of isWhole(sourceChain) ? extra : []) {
      if (!isKnown(unit)) add({ code: 'unused-key', key: unit.entries[0].key, message });
    }
    const translations = own.map((link) => analysis.unitsIn(link));
    const total = source.units().size;

    const missing = [...(matched === total ? [] : source.units().values())].filter(
      ({ key }) => !translations.some((units) => units.has(key)),
    );
    for (const { key, entries } of isWhole(own) ? missing : []) {
      add({ code: 'missing-key', key, message: 'Missing: not translated' }, entries[0].source);
    }

    return { locale: bundle.locale, translated: total - missing.length, total };
  });

  const inCode = usage && isWhole(sourceChain) ? checkCode(source, usage, notes) : [];
  return {
    source: sourceChain[0]?.locale,
    findings: findings.concat(inCode).filter(({ code }) => codes.has(code)),
    coverage,
    ignored,
    notes,
  };
}

/** A bundle keeps its index of keys, and those of all locales together would double the memory that a check takes. */
function forOneUse(bundles: readonly FolderBundle[], project: Project): FolderBundle[] {
  const copies = new FolderSetup(project).bundles;
  return bundles.map((bundle) =>
    project.source.includes(bundle) ? bundle : copies[project.setup.bundles.indexOf(bundle)],
  );
}

function fromError({ code, locale, key, reason, file = '', line = 1, column = 1 }: TranslationError): Finding {
  return { code, locale, key, message: reason, locate: () => ({ file, line, column }) };
}

/** A key that the locale lacks is placed in the file that corresponds to the one, `like`, that has it in the source. */
function toFinding(
  bundle: FolderBundle,
  { code, key, message, offset }: MessageFinding,
  like: Source | undefined,
): Finding {
  const locate = (): Position | undefined => {
    const home =
      (bundle.entries.get(key) ?? bundle.entries.get(`${key}.0`))?.source ??
      bundle.sources.find((source) => source.namespace === like?.namespace);
    return home ? home.locate?.(key, offset) : bundle.sources[0].locate?.('');
  };
  return { code, locale: bundle.locale, key, message, locate: locate as () => Position };
}
