import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Locale } from '../../intl/locale/locale.js';
import type { DictionaryName } from '../../intl/segmenter/layout.js';
import { DIST, hasPacks } from './packs.js';
import { SERVICES, type Selection } from './selection.js';

/** The scripts that are written without spaces. */
const DICTIONARIES: Readonly<Record<string, DictionaryName | undefined>> = {
  Thai: 'th',
  Laoo: 'lo',
  Khmr: 'km',
  Mymr: 'my',
  Hans: 'cj',
  Hant: 'cj',
  Jpan: 'cj',
};

/** The imports that an app would write by hand, as a module in `dist/`. */
export function entryModule({ locales, services, force }: Selection): string {
  const folder = `polyfill/entries/${force ? 'forced' : 'probed'}`;
  const polyfills = services.length === SERVICES.length ? ['index'] : services.map((service) => `services/${service}`);
  const dictionaries = services.includes('segmenter')
    ? locales.flatMap((tag) => DICTIONARIES[new Locale(tag).maximize().script ?? ''] ?? [])
    : [];
  return [
    ...polyfills.map((name) => `${folder}/${name}`),
    ...locales.flatMap((tag) => services.filter(hasPacks).map((service) => `locale/${tag}/${service}`)),
    ...dictionaries.map((name) => `dictionary/${name}`),
  ]
    .map((path) => `import './${path}.js';\n`)
    .join('');
}

/** Adds nothing to a bundle, but puts the tables that it uses side by side, where they compress better than amid code. */
export function tablesFirst(): string {
  const tables = readdirSync(join(DIST, 'generated')).filter((file) => file.endsWith('.js'));
  const packs = tables.filter((file) => file.endsWith('-packs.js'));
  // Names of currencies come in two packs, which then stand together.
  const ordered = new Set(['number-format-packs.js', 'currency-names-packs.js', ...packs.sort(), ...tables.sort()]);
  return [...ordered].map((file) => `import './generated/${file}';\n`).join('');
}
