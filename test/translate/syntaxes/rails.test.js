import { execFileSync, spawnSync } from 'node:child_process';
import { rails } from 'anyintl/translate/rails';
import { I18n } from 'i18n-js';
import { expect, test } from 'vitest';
import { createRandom } from '../../differential/random.js';
import { open } from '../files/helpers.js';
import { setUp } from '../helpers.js';

const COMMON = [
  'a',
  'é b',
  ' ',
  "it's",
  '{name} ',
  '5 % ',
  '#',
  '|',
  '<b>c</b>',
  '$1',
  '%{name}',
  '%{count}',
  '%{user_id}',
];

/** Messages and groups of forms, each with a call. */
function* samples(pieces, length) {
  const random = createRandom(Number(process.env.FUZZ_SEED ?? 1));
  const textOf = () => Array.from({ length: random.integer(1, 5) }, () => random.pick(pieces)).join('');
  const groupOf = () =>
    Object.fromEntries(
      ['zero', 'one', 'few', 'many', 'other']
        .filter((own) => own[0] === 'o' || random.chance(0.6))
        .map((own) => [own, textOf()]),
    );
  for (let round = 0; round < length; round++) {
    const values = { name: '$& Kim', user_id: 7, price: 2.5, count: random.pick([0, 1, 2, 5, 21, 1000]) };
    yield { message: random.chance(0.5) ? textOf() : groupOf(), values, locale: random.pick(['en', 'ru', 'ja', 'fr']) };
  }
}

function ours(locale, message, values) {
  const { t, errors } = setUp({ [locale]: { group: { message } } }, { syntax: rails, locale });
  return [t('group.message', values), errors];
}

test('messages read as in i18n-js', () => {
  for (const { message, values, locale } of samples([...COMMON, '{{name}} '], 2000)) {
    const i18n = new I18n({ [locale]: { group: { message } } }, { locale });
    const rules = new Intl.PluralRules(locale);
    if (locale !== 'en')
      i18n.pluralization.register(locale, (_, n) => [...(n ? [] : ['zero']), rules.select(n), 'other']);
    expect(ours(locale, message, values), JSON.stringify(message)).toEqual([i18n.t('group.message', values), []]);
  }
});

const RUBY = `puts JSON.generate(JSON.parse(STDIN.read, symbolize_names: true).each_with_index.map { |sample, i|
  I18n.backend.store_translations(:en, { "m#{i}": sample[:message] }); I18n.t("m#{i}", **sample[:values]) })`;

test.skipIf(spawnSync('ruby', ['-ri18n', '-e', '']).status !== 0)("and as in Ruby's i18n", () => {
  const all = [...samples([...COMMON, '%%{name}', '%{count}%% ', '%<price>.0f', '%<count>05d', '%<user_id>b'], 1000)];
  const expected = JSON.parse(
    execFileSync('ruby', ['-Eutf-8', '-ri18n', '-rjson', '-e', RUBY], { input: JSON.stringify(all) }),
  );
  expect(all.map(({ message, values }) => ours('en', message, values))).toEqual(expected.map((text) => [text, []]));
});

const FILES = {
  'en.yml': 'en:\n  hi: Hi %{name}\n  again: :errors.blank\n  errors: { blank: Empty }',
  'de/admin.yml': 'de:\n  hi: Alt\n  files:\n    one: eine Datei\n    other: "%{count} Dateien"',
  'views/users/de.yml': 'de:\n  hi: Hallo %{name}\n  kinds: { book: Buch, other: Anderes }',
  'shared.yml': 'fr:\n  hi: Salut %{name}\nit:\n  hi: Ciao %{name}',
};

test.each(['rails', 'auto'])('a folder of Rails under %s', async (syntax) => {
  const { in: reader, errors } = await open(FILES, { syntax });
  const greetings = ['de', 'fr', 'it'].map((locale) => reader(locale)('hi', { name: 'Kim' }));
  expect(greetings).toEqual(['Hallo Kim', 'Salut Kim', 'Ciao Kim']);
  expect(reader('de')(['files', 'kinds.other', 'again'], { count: 3 })).toEqual(['3 Dateien', 'Anderes', 'Empty']);
  expect(errors).toEqual([]);
});

test("'auto' knows it by its top key, where no message has a value", async () => {
  const files = { 'de/admin.yml': 'de:\n  cars: { one: Auto, other: Autos }' };
  expect((await open(files, { syntax: 'auto' })).in('de')('cars', { count: 2 })).toBe('Autos');
});

test("Polyglot's forms are named", () => {
  const { t, errors } = setUp({ en: { a: 'Song |||| Songs' } }, { syntax: rails });
  expect([t('a'), errors[0].reason]).toEqual(['a', "Polyglot's plural forms are not read"]);
});
