import { vue } from 'anyintl/translate/vue';
import { describe, expect, test } from 'vitest';
import { chromium } from '../../tools/browsers.js';
import { useChromium } from '../browser.js';
import { findingsIn } from '../cli/helpers.js';
import { createRandom } from '../differential/random.js';
import { skipsWithout } from '../engines/engines.js';
import { folderOf, setUp } from './helpers.js';

test.each([
  [`<a onclick="go('{{x}}')">`, 'a', `<a onclick="go('')">`, ['invalid-value']],
  ['<a ONCLICK=go({{x}})>', 7, '<a ONCLICK=go(7)>', []],
  ['<script>{{x}}</script>{{x}}', 'a', '<script></script>a', ['invalid-value']],
  ['<style media=a>p { color: {{x}} }</style>', 'red', '<style media=a>p { color:  }</style>', ['invalid-value']],
  ['<iframe srcdoc={{x}} id=a>', 'a', '<iframe srcdoc="" id=a>', ['invalid-value']],
  ['<a href="{{x}}">', ' Java\tScript:go()', '<a href="">', ['invalid-value']],
  ['<a title="{{x}}">', 'javascript: a book', '<a title="javascript: a book">', []],
  ['<a href={{x}}/p>', '', '<a href=/p>', []],
  ['<!-- <a b=" --><a title={{x}}>', 'a b', '<!-- <a b=" --><a title=a&#32;b>', []],
  ['<p title="onclick=">{{x}} < {{x}}', 'a b', '<p title="onclick=">a b < a b', []],
])('t.html of %s with %j', (k, x, html, errors) => {
  const { t, codes } = setUp({ en: { k } }, { syntax: 'i18next' });
  expect([t.html('k', { x }), codes()]).toEqual([html, errors]);
});

test('check finds a text value in code', () => {
  const en = {
    a: '<a onclick="go({x})">x</a>',
    b: '<style>{s, select, other {{x}}}</style>',
    n: '<a onclick="go({n, number})" href="{x}">x</a>',
  };
  expect(findingsIn(folderOf({ 'en.json': en, 'de.json': en }), ['.', '--locale', 'de'])).toEqual([
    'de a placeholder: {x} stands in onclick, where text would run as code: t.html leaves it out',
    'de b placeholder: {x} stands in <style>, where text would run as code: t.html leaves it out',
  ]);
});

test.each([
  ['@.upper:b', 'STRASSE &lt;I&gt;', ['STRASSE <I>']],
  ['@.capitalize:b', 'Straße &lt;i&gt;', ['Straße <i>']],
  ['@.backwards:b', '&gt;i&lt; eßarts', ['>i< eßarts']],
])("vue's %s keeps its modifier in t.html and t.rich", (a, html, rich) => {
  const formats = { backwards: (text) => [...text].reverse().join('') };
  const { t } = setUp({ en: { a, b: 'straße {x}' } }, { syntax: vue, formats });
  expect([t.html('a', { x: '<i>' }), t.rich('a', { x: '<i>' })]).toEqual([html, rich]);
});

test.each([
  ['a<br>b', ['a', 0, 'b']],
  ['<b>a<BR></b>', ['<b>a<BR></b>']],
  ['<b>a<br>b</b>', ['<b>a', 0, 'b</b>']],
  ['<br>a</br>', [1]],
])('a void tag needs no slash: %s', (k, parts) => {
  expect(setUp({ en: { k } }).t.rich('k', { br: (children) => children.length })).toEqual(parts);
});

test('an error about a text given in code has its offset', () => {
  const { t, errors } = setUp({ en: { broken: 'Hi {name', value: 'Hi, {name}' } });
  t(['broken', 'value', 'none', { id: 'x', defaultMessage: '12345{' }]);
  expect(errors.map(({ offset }) => offset)).toEqual([3, 4, undefined, 5]);
});

/** `@` is the place of a value. */
const POSITIONS = [
  ...[
    '@',
    '<b>@</b>',
    '<b title="@">x</b>',
    "<b title='@'>x</b>",
    '<b title=@ id=b>x</b>',
    '<b title=@/p>x</b>',
    '<b title=@@>x</b>',
  ],
  ...[
    `<b onclick="go('@')">x</b>`,
    '<b onclick=go(@)>x</b>',
    `<b id="b"ONCLICK = 'go("@")'>x</b>`,
    '<b/onclick="@">x</b>',
  ],
  ...['<script>go("@")</script>', '<SCRIPT id=s>go(`@`)</SCRIPT >', '<svg><script>go("@")</script></svg>'],
  ...[
    '<style>b { color: @ }</style>',
    '<iframe srcdoc="@"></iframe>',
    '<iframe src=@></iframe>',
    '<a href="javascript:go(`@`)">x</a>',
  ],
  ...[
    '<a href="@">x</a>',
    '<!-- " @ -->',
    '<textarea>@</textarea>',
    '<b @ id=b>x</b>',
    '1 <@ 2 >',
    '<img src=data:, onerror="go(@)">',
  ],
];
const VALUES = [
  ...[
    '',
    ' ',
    'top.hit()',
    "');top.hit('",
    '");top.hit("',
    '`);top.hit(`',
    '" onclick="top.hit()',
    "' onclick='top.hit()",
  ],
  ...[
    ' onclick=top.hit() ',
    '</script><script>top.hit()</script>',
    '<img src=data:, onerror=top.hit()>',
    '--><u>',
    '</textarea><u>',
  ],
  ...[
    'javascript:top.hit()',
    '\tJAVA\nscript:top.hit()',
    'red } html { display: none',
    '&#39;);top.hit(&#39;',
    'u',
    '\\',
  ],
];

/** Shows each piece of HTML, clicks on all in it, and gives those that ran a value, or whose elements a value changed. */
async function harmful(cases) {
  let hits = 0;
  Object.assign(window, { go() {}, hit: () => hits++ });
  addEventListener('error', (event) => event.preventDefault());
  const outlineOf = (html) =>
    Array.from(new DOMParser().parseFromString(`<body>${html}`, 'text/html').querySelectorAll('*'), (element) => [
      element.tagName,
      element.getAttributeNames().filter((name) => !/^[&\d]/.test(name)),
    ]).join();
  const found = [];
  for (const { html, harmless } of cases) {
    const before = hits;
    document.body.replaceChildren(document.createRange().createContextualFragment(html));
    for (const element of document.body.querySelectorAll('b, a[href^="j" i], a[href^="\\9"]')) element.click();
    if (/<(iframe|a|img) /.test(html)) await new Promise((resolve) => setTimeout(resolve, 15));
    const isHidden = getComputedStyle(document.documentElement).display === 'none';
    if (hits > before || isHidden || outlineOf(html) !== outlineOf(harmless)) found.push(html);
  }
  return found;
}

describe.skipIf(skipsWithout(chromium))('in Chromium', () => {
  const openPage = useChromium();

  test('no value runs or changes the elements, wherever it stands', async () => {
    const random = createRandom(Number(process.env.FUZZ_SEED ?? 1));
    const pairs = POSITIONS.flatMap((position) => VALUES.map((value) => [position, value]));
    for (let i = 0; i < 150; i++)
      pairs.push([random.pick(POSITIONS) + random.pick(POSITIONS), random.pick(VALUES) + random.pick(VALUES)]);
    const casesOf = (render) =>
      pairs.map(([position, x]) => ({ html: render(position, x), harmless: position.replaceAll('@', '1') }));
    const ours = casesOf((position, x) =>
      setUp({ en: { k: position.replaceAll('@', '{{x}}') } }, { syntax: 'i18next' }).t.html('k', { x }),
    );
    const { page } = await openPage();
    await page.route(/./, (route) => route.abort());
    expect(await page.evaluate(harmful, ours)).toEqual([]);

    // The test must be able to see a value run.
    const unescaped = casesOf((position, x) => position.replaceAll('@', () => x));
    const ran = await page.evaluate(
      harmful,
      unescaped.filter(({ html }) => /^<(b onclick|script|style|iframe srcdoc)/.test(html)),
    );
    expect(new Set(ran.map((html) => html.slice(0, 4))).size).toBe(4);
  });
});
