import { TranslationError } from '../../translate/message/error.js';
import type { Syntax } from '../../translate/message/syntax.js';
import { createMf2 } from '../../translate/syntaxes/mf2/parser.js';

const ADVICE =
  "The syntax mf2 needs a package. Run: npm install messageformat@4 (in a bundle, pass the export of 'anyintl/translate/mf2' as the syntax)";

/** Hidden from bundlers, which would fail or warn in every app that has not installed the optional package. */
const importUnseen = (name: string) => import(/* webpackIgnore: true */ /* @vite-ignore */ name);

export async function loadMf2(): Promise<Syntax> {
  const [core, functions] = await Promise.all(['messageformat', 'messageformat/functions'].map(importUnseen)).catch(
    (cause) => {
      throw Object.assign(new TranslationError('syntax', ADVICE), { cause });
    },
  );
  return createMf2({ core, functions });
}
