import { expect, test } from 'vitest';
// The command would spend all its time on starting.
import { FINDING_CODES } from '../../dist/project/finding-codes.js';
import { noticesOf } from '../../dist/project/notices.js';
import { openProject } from '../../dist/project/project.js';
import { UsageError } from '../../dist/project/usage-error.js';
import { checkProject } from '../../dist/tooling/check/check-project.js';
import { findWrongSyntax } from '../../dist/tooling/check/wrong-syntax.js';
import { compileProject } from '../../dist/tooling/compile/compile-project.js';
import { typesModule } from '../../dist/tooling/types/types-module.js';
import { createRandom } from '../differential/random.js';
import { folderOf } from '../translate/helpers.js';
import { anyintl } from './helpers.js';

const json = JSON.stringify;
const po = (header, ...entries) => `msgid ""\nmsgstr "${header}\\n"\n\n${entries.join('\n\n')}\n`;
const plural = (id, ...texts) =>
  `msgid "${id}"\nmsgid_plural "b"\n${texts.map((text, i) => `msgstr[${i}] "${text}"`).join('\n')}`;
const ICU =
  "{n, plural, offset:1 =1 {<b>#</b>} one {'{x}'} other {{g, select, f {{d, date, ::yM}} other {{n, number}}}}}";
const placeholders = {
  n: { type: 'int', format: 'currency', optionalParameters: { symbol: '€', name: 'EUR', decimalDigits: 2 } },
};
const declarations = ['input a', 'local n = a: plural type=ordinal', 'local p = a: number style=currency currency=$c'];

const SAMPLES = [
  [
    'xx.po',
    po(
      'Plural-Forms: nplurals=2; plural=n != 1;',
      plural('%d a', '%d', '%1$s'),
      'msgctxt "c"\nmsgid "%d a"\nmsgstr "x"',
    ),
  ],
  ['xx.po', po('Plural-Forms: nplurals=1; plural=0;', `#, python-brace-format\n${plural('{a:>2.1f}', '{a!r} {}')}`)],
  [
    'xx.po',
    po(
      'X-Generator: @lingui/cli',
      `#. js-lingui:icu=%7Bn%2Cplural%2Cother%7Bx%7D%7D&pluralize_on=n\n${plural('a', '#', '# {x}')}`,
    ),
  ],
  ['xx.po', po('X-Message-Key: msgctxt', `msgctxt "k"\nmsgid "${ICU}"\nmsgstr "${ICU}"`)],
  ['xx.yml', 'xx:\n  a:\n    zero: x\n    one: "%<count>.2f"\n    other: "%{count} %%"\n  b: :a.one\n  c: [x, y]\n'],
  ['app_xx.arb', json({ a: ICU, b: '{n}', '@b': { placeholders } })],
  [
    'xx.json',
    json({ a: [{ declarations, selectors: ['n'], match: { 'n=one, g=f': '{#b}{p}{/b}', 'n=*, g=*': '{a}' } }] }),
  ],
  ['xx.json', json({ a: ICU, b: '{n, plural, one {#}}' }), 'lingui'],
  ['xx.json', json({ a: "x | {n} y | @:b | {'{'} z", b: '{n} a | {n} b | {n} c' }), 'vue'],
  ['xx.json', json({ a: { b: { string: ICU } }, c: { string: '{x}', context: 'y' } })],
  ['xx.json', json({ a_one: '{{count, number}} $t(b, {"x": 1})', a_other: '{{count}}', b: '{{x}}' })],
  ['xx/messages.json', json({ a: { message: '$A$ $1', placeholders: { a: { content: '$2' } } } })],
];
const WORDS = [
  '0',
  '1',
  '99',
  'null',
  '[]',
  '{}',
  '""',
  'other',
  'one',
  'constructor',
  '__proto__',
  '{',
  '}',
  '*',
  '|',
  '',
  'n',
  '$x',
];

/** Changes a few words, or whole values. Most results are still a well-formed file. */
function damaged(text, random) {
  const words = text.match(random.pick([/\w+|[^\w]/g, /"[^"]*"|[^"]/g]));
  const places = words.flatMap((word, at) => (/^[\s:,"]$|^"?(msg|xx)/.test(word) ? [] : [at]));
  for (let count = random.integer(0, 3); count > 0; count--) {
    const at = random.pick(places);
    words[at] = random.chance(0.7) ? random.pick(WORDS) : words[random.pick(places)];
  }
  return words.join('');
}

async function runEveryTool(config) {
  const project = await openProject(config);
  noticesOf(project, config);
  for (const finding of checkProject(project, { codes: new Set(FINDING_CODES) }).findings) finding.locate();
  await findWrongSyntax(project);
  compileProject(project);
  typesModule(project);
}

test.each(SAMPLES)('no tool fails on a damaged file %#', { timeout: 600_000 }, async (name, text, syntax) => {
  const random = createRandom(Number(process.env.FUZZ_SEED ?? 1));
  for (let round = 0; round < Number(process.env.FUZZ_RUNS ?? 15); round++) {
    const fileOf = (locale) => [name.replace('xx', locale), damaged(text, random).replace('xx', locale)];
    const files = Object.fromEntries(['en', random.pick(['pl', 'ja', 'cn'])].map(fileOf));
    const config = { locales: folderOf(files), syntax, pluralForms: { pl: ['=0 one few many'] } };
    const error = await runEveryTool(config).catch((thrown) => thrown);
    if (error && !(error instanceof UsageError))
      expect(error.name, `${error.stack}\n${json(files)}`).toBe('TranslationError');
  }
});

const inARow = (text) => ({ a: Array.from({ length: 3000 }, (_, i) => text.replace('N', i)).join('') });

test.each([
  [
    '3,000 plurals',
    () => ({ 'en.json': inARow('{nN,plural,one{a}other{#}}'), 'pl.json': inARow('{nN,plural,one{b}other{c}}') }),
    /of the source is missing/,
  ],
  ['31 MiB of escapes', () => ({ 'de.po': `msgid "a"\nmsgstr "${'\\n'.repeat(31 * 2 ** 19)}"` }), /100000 characters/],
  [
    '10,000 nested tags',
    () => ({ 'en.json': { a: `${'{#b}'.repeat(10_000)}{$x}${'{/b}'.repeat(10_000)}` } }),
    /32 nested tags/,
  ],
])('check ends on %s, in a small heap', { timeout: 120_000 }, (_, files, finding) => {
  const { status, stdout, stderr } = anyintl(folderOf(files()), ['check', '.'], ['--max-old-space-size=256']);
  expect([status, stderr, finding.test(stdout)]).toEqual([1, '', true]);
});
