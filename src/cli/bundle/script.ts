import { entryModule, tablesFirst } from './entry.js';
import { ES5_TOOLS, es2015Library, lowerToEs5 } from './es5.js';
import { DIST } from './packs.js';
import type { Selection } from './selection.js';
import { type Esbuild, loadTool, requireTools } from './tools.js';
import { trimAliases } from './trim/aliases.js';
import { trimCalendars } from './trim/calendars.js';
import { trimCurrencies } from './trim/currencies.js';
import { trimLanguages } from './trim/languages.js';
import { isEnglishOnly, trimLocales } from './trim/locales.js';
import { trimPlugin } from './trim/plugin.js';
import { noticesOf } from './trim/trim.js';
import { trimZones } from './trim/zones.js';
import { type Script, weighParts } from './weights.js';

const NOTICE =
  '/*! anyintl: MIT licence. Holds data of Unicode CLDR and others: see the NOTICE file of the package. */\n';

const OUTPUT = {
  // Modules with no exports, which `wrap` makes a script of.
  format: 'esm',
  target: 'es2015',
  minify: true,
  // It reads the same in a page of any encoding, and on engines that count a character beyond U+FFFF as one.
  charset: 'ascii',
} as const;

export async function buildScript(selection: Selection): Promise<Script> {
  const isEs5 = selection.target === 'es5';
  requireTools(['esbuild', ...(isEs5 ? ES5_TOOLS : [])]);
  const esbuild = loadTool<Esbuild>('esbuild');
  const trims = [trimLocales, trimLanguages, trimAliases, trimZones, trimCalendars, trimCurrencies].map((trim) =>
    trim(selection),
  );
  const { outputFiles, metafile } = await esbuild.build({
    stdin: { contents: tablesFirst() + entryModule(selection) + noticesOf(trims), resolveDir: DIST },
    absWorkingDir: DIST,
    bundle: true,
    platform: 'browser',
    ...OUTPUT,
    tsconfigRaw: '{}',
    plugins: [trimPlugin(trims, isEnglishOnly(selection))],
    logLevel: 'error',
    metafile: true,
    write: false,
  });
  // esbuild puts in the constants of `extent.ts` only after it has shaken the tree, so it takes a second pass. That
  // drops the code after an early return, and a third drops what only that code used.
  let shaken = outputFiles[0].text;
  for (let pass = 0; pass < 2; pass++)
    shaken = (await esbuild.transform(shaken, { ...OUTPUT, treeShaking: true })).code;
  const code = wrap(shaken);
  const parts = weighParts(metafile, outputFiles[0].text.length - shaken.length);
  if (!isEs5) return { text: NOTICE + code, parts };
  const lowered = await lowerToEs5(esbuild, code);
  const library = await es2015Library(esbuild, lowered);
  parts.set('lowering to ES5', lowered.length - code.length).set('ES2015 library (core-js)', library.length);
  return { text: NOTICE + library + lowered, parts };
}

/** Strict mode and the names stay inside, so the script can be joined to others. Old engines have no `globalThis`. */
export function wrap(code: string): string {
  return `!function(globalThis){"use strict";${code}}(typeof globalThis=="object"?globalThis:this);\n`;
}
