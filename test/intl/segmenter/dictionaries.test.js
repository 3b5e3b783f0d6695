import { execFileSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { runInContext } from 'node:vm';
import { Segmenter } from 'anyintl';
import { describe, expect, test } from 'vitest';
import { createBareRealm } from '../../../tools/bare-realm.js';
import { bundleApp } from '../../../tools/bundle.js';
import { oracleNode } from '../../../tools/paths.js';
import { paragraphsOf } from '../../differential/real-text.js';

const ASK_ICU = `
  const segments = new Intl.Segmenter('en', { granularity: 'word' }).segment(require('fs').readFileSync(0, 'utf8'));
  console.log(JSON.stringify(Array.from(segments, ({ index }) => index)));`;

test.skipIf(!oracleNode).each(['tha', 'lao', 'khm', 'mya', 'cmn_hans', 'cmn_hant', 'jpn'])(
  "the Declaration of Human Rights in %s has ICU's word boundaries",
  (code) => {
    const input = paragraphsOf(code).join('\n');
    const ours = Array.from(new Segmenter('en', { granularity: 'word' }).segment(input), ({ index }) => index);
    expect(ours.length).toBeGreaterThan(1000);
    expect(ours).toEqual(JSON.parse(execFileSync(oracleNode, ['-e', ASK_ICU], { input })));
  },
);

describe('in a bundle', () => {
  async function run(imports) {
    const script = await bundleApp(`import { Segmenter } from 'anyintl'; ${imports}
      const words = new Segmenter('en', { granularity: 'word' }).segment('ภาษาไทย ภาษาไทย 東京コーヒー');
      globalThis.result = Array.from(words, ({ segment }) => segment).join('|');`);
    const warnings = [];
    const realm = createBareRealm({ console: { warn: (message) => warnings.push(message) } });
    runInContext(script, realm);
    return { result: realm.result, warnings, size: script.length };
  }

  test('a dictionary is left out, with one warning that names its import', async () => {
    const { result, warnings, size } = await run('');
    expect(result).toBe('ภาษาไทย| |ภาษาไทย| |東|京|コーヒー');
    expect(warnings.map((message) => message.match(/import '(.*)'/)[1])).toEqual([
      'anyintl/dictionary/th',
      'anyintl/dictionary/cj',
    ]);
    expect(size).toBeLessThan(statSync('dist/dictionary/th.js').size);
  });

  test('an imported dictionary is used', async () => {
    expect(await run("import 'anyintl/dictionary/th'; import 'anyintl/dictionary/cj';")).toMatchObject({
      result: 'ภาษา|ไทย| |ภาษา|ไทย| |東京|コーヒー',
      warnings: [],
    });
  });
});

test('the dictionaries together take at most 4 MB', () => {
  const sizes = readdirSync('dist/dictionary').map((file) => statSync(`dist/dictionary/${file}`).size);
  expect(sizes).toHaveLength(5);
  expect(sizes.reduce((a, b) => a + b)).toBeLessThanOrEqual(4_000_000);
});
