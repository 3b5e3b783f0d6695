/**
 * Runs `init`, `check` and `compile` on checkouts of apps, and compares each compiled message with the app's library.
 * Usage: npx tsx tools/apps/compare.ts CHECKOUT...
 */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readConfigFile } from '../../src/project/config/config-file.js';
import { openProject } from '../../src/project/project.js';
import type { CompiledCatalog } from '../../src/translate/compiled.js';
import { projectRoot } from '../paths.js';
import { type AppFile, LIBRARIES, type Sample, type Values } from './libraries.js';

const COUNTS = [1, 2, 5, 21];
const MOST_EXAMPLES = 5;

/** `silent` is the one that must not be: another text than the library's, with no error and no finding. */
type Verdict = 'same' | 'reported' | 'library fails' | 'silent';

interface Finding {
  code: string;
  locale?: string;
  key?: string;
}

function run(checkout: string, ...args: string[]): { status: number | null; stdout: string; stderr: string } {
  const command = [join(projectRoot, 'dist/cli/main.js'), ...args];
  const result = spawnSync(process.execPath, command, { cwd: checkout, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (/^\s+at .*:\d+:\d+\)?$/m.test(result.stderr)) throw new Error(`${args[0]} crashed:\n${result.stderr}`);
  return result;
}

/** A number serves as a text, a count and a date alike. Each name gets another, but for those that choose a form. */
function valuesFor(texts: string, count: number): Values {
  const names = Array.from(texts.matchAll(/(?:\{[\s-]*|%<|input |= )([\p{L}\d_$-]+)(\s*[,:]\s*plural)?/gu));
  const shown = names.map(([, name], index) => [name, 100 + index]);
  const counts = names.flatMap(([, name, isCount]) => (isCount ? [[name, count]] : []));
  return { ...Object.fromEntries([...shown, ...counts]), count, n: count };
}

async function compareMessages(config: string, out: string, findings: readonly Finding[]): Promise<boolean> {
  const project = await openProject(await readConfigFile(config));
  const library = LIBRARIES[project.syntax.name];
  const documents = project.documents.filter(
    ({ syntax, isImplied }) => !isImplied && (syntax === project.syntax || project.syntax.name === 'lingui'),
  );
  if (!library || !documents.length) {
    console.log('  not compared: npm has no library for these files');
    return true;
  }
  let errors = 0;
  let examples = 0;
  const { createCatalog } = await import(pathToFileURL(join(out, 'index.js')).href);
  const catalog: CompiledCatalog = createCatalog({ onError: () => errors++ });
  const found = new Set(findings.map(({ locale, key }) => `${locale} ${key}`));
  const tally: Record<Verdict, number> = { same: 0, reported: 0, 'library fails': 0, silent: 0 };
  const filesOf = (locale: string): AppFile[] =>
    documents
      .filter((document) => document.locale === locale)
      .map(({ path, namespace }) => ({ path, namespace, locale, content: readFileSync(path, 'utf8') }));
  const source = project.source.flatMap(({ locale }) => filesOf(locale));
  for (const locale of new Set(documents.map((document) => document.locale))) {
    const t = await catalog.load(locale);
    const samples = await (async () => library(filesOf(locale), locale, source))().catch((error) => {
      console.log(`  ${locale}: the library cannot read it: ${String(error).split('\n')[0]}`);
      return [];
    });
    const byKey = new Map<string, Sample[]>();
    for (const sample of samples) {
      const id = `${sample.context} ${sample.key}`;
      byKey.set(id, [...(byKey.get(id) ?? []), sample]);
    }
    for (const forms of byKey.values()) {
      const [{ key, context, render }] = forms;
      const texts = forms.map(({ text }) => text).join(' ');
      const judge = (count: number): Verdict => {
        const values = { ...valuesFor(texts, count), ...(context && { context }) };
        let expected: string;
        try {
          expected = render(values);
        } catch {
          return 'library fails';
        }
        errors = 0;
        const actual = t(key, values);
        if (actual === expected) return 'same';
        const isFound = ['', '_one', '_other', '.one', '.other'].some(
          (form) => found.has(`${locale} ${key.replace(':', '.')}${form}`) || found.has(`${locale} ${key}`),
        );
        if (errors || isFound) return 'reported';
        if (examples++ < MOST_EXAMPLES)
          console.log(`  ${JSON.stringify({ locale, key, texts, expected, actual }).slice(0, 600)}`);
        return 'silent';
      };
      const verdicts = (forms.length > 1 || /[{|]/.test(texts) ? COUNTS : COUNTS.slice(0, 1)).map(judge);
      tally[(['silent', 'reported', 'same'] as const).find((own) => verdicts.includes(own)) ?? 'library fails']++;
    }
  }
  console.log(`  messages: ${JSON.stringify(tally)}`);
  return tally.silent === 0 && tally.same > 0;
}

async function compareApp(checkout: string, scratch: string): Promise<boolean> {
  const config = join(checkout, `anyintl.${process.pid}.json`);
  const out = mkdtempSync(join(scratch, 'app-'));
  const fail = (step: string, output: string): boolean => {
    console.log(`  ${step} failed:\n${output.split('\n', MOST_EXAMPLES).join('\n').replace(/^/gm, '    ')}`);
    return false;
  };
  try {
    const init = run(checkout, 'init', '--config', config);
    if (init.status) return fail('init', init.stderr);
    const { locales, source, syntax, names } = JSON.parse(readFileSync(config, 'utf8'));
    console.log(`  init: ${JSON.stringify({ locales, source, syntax, names })}`);
    const check = run(checkout, 'check', '--config', config, '--format', 'json');
    if (!check.stdout) return fail('check', check.stderr);
    const { findings, coverage, ignored }: { findings: Finding[]; coverage: { percent: number }[]; ignored: string[] } =
      JSON.parse(check.stdout);
    const codes: Record<string, number> = {};
    for (const { code } of findings) codes[code] = (codes[code] ?? 0) + 1;
    const median = coverage.map(({ percent }) => percent).sort((a, b) => a - b)[coverage.length >> 1];
    console.log(
      `  check: ${coverage.length} locales, the median ${median}% translated, ${ignored.length} files skipped, ${JSON.stringify(codes)}`,
    );
    const compile = run(checkout, 'compile', '--config', config, '--out', out);
    return compile.status ? fail('compile', compile.stderr) : await compareMessages(config, out, findings);
  } catch (error) {
    return fail('a command', String(error));
  } finally {
    rmSync(config, { force: true });
  }
}

const checkouts = process.argv.slice(2);
if (!checkouts.length) throw new Error('Name one or more checkouts of apps');
const scratch = mkdtempSync(join(tmpdir(), 'anyintl-apps-'));
try {
  writeFileSync(join(scratch, 'package.json'), '{ "type": "module" }');
  mkdirSync(join(scratch, 'node_modules'));
  symlinkSync(projectRoot, join(scratch, 'node_modules/anyintl'), 'junction');
  for (const checkout of checkouts) {
    console.log(checkout);
    if (!(await compareApp(resolve(checkout), scratch))) process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true });
}
