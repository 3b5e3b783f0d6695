import { expect, test } from 'vitest';
import { folderOf, translatedSample } from '../translate/helpers.js';
import { anyintl } from './helpers.js';

test.each([
  ['--version', 0, /^\d+\.\d+\.\d+\n$/, /^$/],
  ['--help', 0, /translate .*check .*types /s, /^$/],
  ['check --help', 0, /--format/, /^$/],
  ['translate . parcel --locale pl count=5', 0, /^5 paczek\n$/, /^$/],
  ['translate . greeting --locale en_UK name=007=x', 0, /^Welcome, 007=x\n$/, /^$/],
  ['translate . nothing', 1, /^nothing\n$/, /No such message/],
  ['translate . greeting --locale pl', 1, /^Witaj, \{name\}\n$/, /pl\.json:4:\d+: .*No value for 'name'/],
  ['', 2, /^$/, /Name a command/],
  ['constructor', 2, /^$/, /Unknown command/],
  ['check', 2, /^$/, /Name one folder/],
  ['check nowhere', 2, /^$/, /nowhere: No such folder/],
  ['check pl.json', 2, /^$/, /Expected a folder/],
  ['check . --fromat json', 2, /^$/, /--fromat/],
  ['check . --format xml', 2, /^$/, /text, json, github/],
  ['check . --syntax po', 2, /^$/, /icu, i18next, translated/],
  ['check . --source de', 2, /^$/, /the folder has en-GB, en-US, pl-PL/],
  ['translate .', 2, /^$/, /a key/],
  ['translate . parcel 5', 2, /^$/, /name=value/],
  ['translate . parcel --locale Polish', 2, /^$/, /not a locale/],
  ['translate . parcel --time-zone Mars', 2, /^$/, /Mars/],
])('anyintl %s', (line, status, stdout, stderr) => {
  expect(anyintl(translatedSample, line.split(' ').filter(Boolean))).toMatchObject({
    status,
    stdout: expect.stringMatching(stdout),
    stderr: expect.stringMatching(stderr),
  });
});

test('a broken file is a finding, not a crash', () => {
  const folder = folderOf({ 'en.json': '{"a" 1}' });
  for (const args of [
    ['translate', '.', 'a'],
    ['types', '.'],
  ]) {
    expect(anyintl(folder, args)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^anyintl: .*en\.json:1:6: Expected ':'\n$/),
    });
  }
});
