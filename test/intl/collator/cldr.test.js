import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Collator } from 'anyintl';
import { expect, test } from 'vitest';
import { cldrXmlDir } from '../../../generate/cldr.js';
import { collationFiles } from '../../../generate/collation/cldr-collations.js';
import { parseRules } from '../../../generate/collation/rule-parser.js';
import { oracleNode } from '../../../tools/paths.js';

test.each([
  ['NON_IGNORABLE', false],
  ['SHIFTED', true],
])('CollationTest_CLDR_%s', (name, ignorePunctuation) => {
  const file = readFileSync(`${cldrXmlDir}/uca/CollationTest_CLDR_${name}.txt`, 'utf8');
  // A line ends with its sort key, of which a Collator sees three levels.
  const lines = Array.from(file.matchAll(/^([\dA-F ]+);.*\t\[((?:[\dA-F ]*\|){3})/gm), ([, hex, key]) => ({
    hex,
    key,
    text: String.fromCodePoint(...hex.split(' ').map((digits) => Number.parseInt(digits, 16))),
  }));
  const { compare } = new Collator('en', { ignorePunctuation });
  const wrong = lines
    .slice(1)
    .filter(({ text, key }, i) => compare(lines[i].text, text) !== (lines[i].key === key ? 0 : -1));
  expect(lines.length).toBeGreaterThan(200_000);
  expect(wrong.map(({ hex }) => hex)).toEqual([]);
});

function textsOf(rules) {
  const texts = parseRules(rules).flatMap((rule) => {
    if (rule.kind === 'relation') return [[...rule.prefix, ...rule.text]];
    return Array.isArray(rule.position) ? [rule.position] : [];
  });
  // U+FDD1 marks the start of a script in rules; in text it is a noncharacter like any other.
  return texts.filter((text) => text[0] !== 0xfdd1).map((text) => String.fromCodePoint(...text));
}

const ASK_ICU = `
  const cases = JSON.parse(require('fs').readFileSync(0, 'utf8'));
  console.log(JSON.stringify(cases.map(({ locale, options, texts }) => {
    const { compare } = new Intl.Collator(locale, options);
    return Intl.Collator.supportedLocalesOf(locale)[0] && texts.slice(1).map((text, i) => compare(texts[i], text));
  })));`;

test.skipIf(!oracleNode)('each tailoring orders the characters of its rules as ICU does', () => {
  const cases = [];
  for (const [tag, { rules }] of collationFiles) {
    const locale = tag === 'und' ? 'en' : tag;
    // The POSIX order is chosen with a key that ECMA-402 does not have.
    if (tag.endsWith('POSIX')) continue;
    for (const [type, source] of rules) {
      if (type.startsWith('private-')) continue;
      for (const sensitivity of ['base', 'accent', 'case', 'variant']) {
        const options = { sensitivity, ...(type === 'search' ? { usage: type } : { collation: type }) };
        const { compare } = new Collator(locale, options);
        const texts = [...textsOf(source), ...'aAz1αяبあ가中'].sort(compare);
        cases.push({ locale, options, texts, signs: texts.slice(1).map((text, i) => compare(texts[i], text)) });
      }
    }
  }
  const answers = JSON.parse(
    execFileSync(oracleNode, ['-e', ASK_ICU], { input: JSON.stringify(cases), maxBuffer: 2 ** 26 }),
  );
  const wrong = cases.flatMap(({ locale, options, texts, signs }, i) =>
    signs.flatMap((sign, j) =>
      answers[i] && answers[i][j] !== sign ? { locale, options, pair: texts.slice(j, j + 2) } : [],
    ),
  );
  expect(answers.filter(Boolean).length).toBeGreaterThan(500);
  expect(wrong.slice(0, 10)).toEqual([]);
});
