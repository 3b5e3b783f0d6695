import type { Config } from '../../project/config/config.js';
import { SYNTAXES_WITH_LAYOUT } from '../../project/folder.js';
import { openProject, type Project } from '../../project/project.js';
import { type Evidence, guessSyntax } from '../../project/syntaxes/guess.js';
import { LIBRARIES } from '../../project/syntaxes/libraries.js';
import { shorten } from '../../translate/message/error.js';
import { findMisreading } from '../check/wrong-syntax.js';
import type { Manifest } from './app.js';
import { type Choice, counted } from './choice.js';

/** Fewer messages than this do not outweigh a `package.json` that lacks their library: a bar may be just a bar. */
const CONVINCING = 3;

const choose = (value: string, reason: string): Choice<string> => ({ setting: 'syntax', value, reason });

const cite = ({ count, key, locate }: Evidence): string =>
  `${counted(count, 'message')} like '${shorten(key)}' in ${locate().file}`;

/** `icu` must show in a plural or a format, since its apostrophes would swallow text that was written as plain. */
function byMessages(project: Project, hasManifest: boolean): Choice<string> {
  const { guess } = project;
  // Once the files are read as its library reads them, the signs of such a syntax are gone.
  if (guess?.evidence && SYNTAXES_WITH_LAYOUT.includes(guess.name))
    return choose(guess.name, `the folder has ${cite(guess.evidence)}`);
  const documents = project.documents.filter(({ hasOwnSyntax, syntax }) => hasOwnSyntax || syntax === project.syntax);
  if (!documents.length) return choose('icu', 'these files have a syntax of their own, so this is only for defaults');
  const own = documents.filter(({ locale }) => project.source.some((bundle) => bundle.locale === locale));
  const { name, evidence, rival } = guessSyntax(own);
  const isConvincing = evidence && (name !== 'vue' || !hasManifest || evidence.count >= CONVINCING);
  if (isConvincing)
    return choose(
      name,
      `the source has ${cite(evidence)}${rival ? `, though ${cite(rival.evidence)} could be ${rival.name}` : ''}`,
    );
  // A translation may need a plural where the source does not.
  const anywhere = guessSyntax(documents);
  if (anywhere.name === 'icu' && anywhere.evidence) return choose('icu', `the folder has ${cite(anywhere.evidence)}`);
  return choose('plain', 'the app has no ICU library, and no message has an ICU plural or format');
}

function byLibraries(manifests: readonly Manifest[]): Choice<string>[] {
  return manifests.flatMap(({ path, dependencies }) =>
    LIBRARIES.flatMap(([syntax, packages]) =>
      packages.filter((name) => dependencies.has(name)).map((name) => choose(syntax, `${path} depends on ${name}`)),
    ),
  );
}

/** The app's library decides, unless it would plainly misread the messages. `project` was opened with a guess. */
export async function chooseSyntax(
  project: Project,
  config: Config,
  manifests: readonly Manifest[],
): Promise<Choice<string>> {
  const libraries = byLibraries(manifests);
  for (const syntax of new Set(libraries.map(({ value }) => value))) {
    if (!(await findMisreading(await openProject({ ...config, syntax }))))
      return libraries.find(({ value }) => value === syntax) as Choice<string>;
  }
  const choice = byMessages(project, manifests.length > 0);
  if (!libraries.length) return choice;
  return { ...choice, reason: `${libraries[0].reason}, but the messages are not in its syntax: ${choice.reason}` };
}
