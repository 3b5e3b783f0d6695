import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadCatalog } from 'anyintl/translate/node';
import { dump } from 'js-yaml';
import { expect, test } from 'vitest';
// The command would spend all its time on starting.
import { extractDefaults } from '../../dist/tooling/extract/extract.js';
import { createRandom } from '../differential/random.js';
import { SAVED } from '../translate/files/helpers.js';
import { folderOf } from '../translate/helpers.js';

const NAMES = [
  'a',
  'b',
  'menu',
  'message',
  'string',
  'en',
  'no',
  '0',
  'Größe',
  '__proto__',
  'x y',
  '@c',
  'd:e',
  '#',
  '<<',
];
const TEXTS = [
  'A',
  'yes',
  '1.10',
  ' lead',
  'Hi {name}',
  'a: b # c',
  'Q "q" \\',
  'two\nlines',
  'tab\t',
  '日本😀',
  '\u2028',
  '~',
  '- x',
  '%s',
];

const mapped = (entries, shape) => Object.fromEntries(entries.map(([key, text]) => [key, shape(text)]));
const flat = (entries) => Object.fromEntries(entries);
const json = (value) => JSON.stringify(value, null, 2);

function nested(entries) {
  const root = Object.create(null);
  for (const [key, text] of entries) {
    const [group, name] = key.split('.');
    if (name === undefined) root[group] ??= text;
    else if (typeof root[group] !== 'string') root[group] = { ...root[group], [name]: text };
  }
  return { ...root };
}

const poWith = (header, keyLines) => (entries) =>
  [
    `msgid ""\nmsgstr ${json(header)}\n`,
    ...Array.from(new Map(entries), ([key, text]) => `${keyLines(key)}\nmsgstr ${json(text)}\n`),
  ].join('\n');

const FORMATS = {
  'flat JSON': ['en.json', (entries) => json(flat(entries))],
  'nested JSON': ['en.json', (entries) => json(nested(entries))],
  'JSON below its locale': ['en.json', (entries) => json({ en: nested(entries) })],
  'JSON of messages': ['en.json', (entries) => json(mapped(entries, (message) => ({ message })))],
  "FormatJS's JSON": ['en.json', (entries) => json(mapped(entries, (defaultMessage) => ({ defaultMessage })))],
  "Transifex's JSON": ['en.json', (entries) => json(mapped(entries, (string) => ({ string })))],
  "Lokalise's JSON": ['en.json', (entries) => json(mapped(entries, (translation) => ({ translation })))],
  "inlang's JSON": ['en.json', (entries) => json({ $schema: 'inlang-message-format', ...nested(entries) })],
  "next-intl's PO": ['en.po', poWith('X-Message-Key: msgctxt', (key) => `msgctxt ${json(key)}\nmsgid "x"`)],
  "next-intl's older PO": [
    'en.po',
    poWith('X-Generator: next-intl\nX-Crowdin-SourceKey: msgstr', (key) => `msgid ${json(key)}`),
  ],
  translated: ['en.json', (entries) => json({ config: { locale: 'en' }, translation: nested(entries) })],
  YAML: ['en.yml', (entries) => dump(nested(entries))],
  'YAML below its locale': ['en.yml', (entries) => dump({ en: nested(entries) })],
  ARB: ['app_en.arb', (entries) => json(flat(entries))],
  PO: [
    'en.po',
    (entries) =>
      [['', ''], ...new Map(entries)].map(([id, text]) => `msgid ${json(id)}\nmsgstr ${json(text)}\n`).join('\n'),
  ],
};
const ROUNDS = Number(process.env.FUZZ_RUNS ?? 30);

test.each(Object.entries(FORMATS))(
  'in %s every old key gives its old answer, and every new one its default',
  async (_, [name, write]) => {
    const random = createRandom(Number(process.env.FUZZ_SEED ?? 1));
    const keyOf = () => Array.from({ length: random.pick([1, 1, 2]) }, () => random.pick(NAMES)).join('.');
    const entriesOf = (length) => Array.from({ length }, () => [keyOf(), random.pick(TEXTS)]);
    let extended = 0;
    for (let round = 0; round < ROUNDS; round++) {
      const old = entriesOf(random.pick([0, 1, 3, 6]));
      const defaults = new Map(entriesOf(random.pick([1, 3])));
      const code = Array.from(
        defaults,
        ([id, defaultMessage]) => `t(${json({ id, defaultMessage, description: random.pick(TEXTS) })});`,
      );
      const folder = folderOf({ 'src/a.js': code.join('\n'), [`locales/${name}`]: random.pick(SAVED)[1](write(old)) });
      const locales = join(folder, 'locales');
      const open = async () => (await loadCatalog(locales, { onError() {} })).translator('en');
      const [before, bytes] = [await open(), readFileSync(join(locales, name))];
      const refusal = await extractDefaults({ locales, syntax: 'icu' }, [join(folder, 'src')]).then(
        ({ errors }) => errors[0],
        (error) => (error.name === 'TranslationError' ? error.message : Promise.reject(error)),
      );
      const context = json({ refusal, file: write(old), code });
      if (refusal) {
        expect(readFileSync(join(locales, name)), context).toEqual(bytes);
        continue;
      }
      extended++;
      const after = await open();
      const values = { name: 'Kim' };
      for (const key of [...old.map(([own]) => own), ...defaults.keys()].filter(
        (own) => before.has(own) || defaults.has(own),
      )) {
        const expected = before.has(key) ? before(key, values) : defaults.get(key).replace('{name}', 'Kim');
        expect(after(key, values), `${key} in ${context}`).toBe(expected);
      }
    }
    expect(extended).toBeGreaterThan(0.7 * ROUNDS);
  },
);
