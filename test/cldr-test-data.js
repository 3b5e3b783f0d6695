import { readFileSync } from 'node:fs';

/** The rows of one of CLDR's own test files, as lists of trimmed fields. */
export function readCldrTestData(path) {
  return readFileSync(`node_modules/cldr/3rdparty/cldr/common/testData/${path}`, 'utf8')
    .split('\n')
    .filter((line) => line.trim() !== '' && !line.startsWith('#'))
    .map((line) => line.split(';').map((field) => field.trim()));
}
