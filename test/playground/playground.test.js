import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chromium as playwright } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { CHROMIUM_FLAGS, chromium } from '../../tools/browsers.js';
import { projectRoot } from '../../tools/paths.js';
import { requireProgram } from '../../tools/programs.js';
import { runBareApp } from '../bare-app.js';
import { skipsWithout } from '../engines/engines.js';

const COMMAND = ['--import', 'tsx', 'playground/run.ts'];

test('the command explains a bad port', () => {
  const { status, stderr } = spawnSync(process.execPath, [...COMMAND, '--port', 'x'], { cwd: projectRoot });
  expect([status, String(stderr)]).toEqual([1, expect.stringContaining('--port needs 0 to 65535, not "x"')]);
});

describe.skipIf(skipsWithout(chromium))('the page in Chromium', () => {
  let server;
  let site;
  let browser;
  let page;
  let faults;

  beforeAll(async () => {
    server = spawn(process.execPath, [...COMMAND, '--port', '0'], {
      cwd: projectRoot,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const [announcement] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    site = /http:\S+/.exec(announcement)[0];
    browser = await playwright.launch({ executablePath: requireProgram(chromium, 'Chromium'), args: CHROMIUM_FLAGS });
  });

  afterAll(async () => {
    server?.kill();
    await browser?.close();
  });

  beforeEach(async () => {
    const permissions = ['clipboard-read', 'clipboard-write'];
    page = await browser.newPage({ locale: 'en-US', timezoneId: 'UTC', permissions });
    faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'console',
      (message) => message.type() === 'warning' && message.text().includes('anyintl') && faults.push(message.text()),
    );
  });

  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });

  const settled = () => page.waitForSelector('#results[aria-busy=false]');
  const open = (state = {}) => page.goto(`${site}#${new URLSearchParams(state)}`).then(settled);
  const textOf = (selector) => settled().then(() => page.textContent(selector));

  test.each([
    [{ service: 'NumberFormat', locale: 'de' }, '1.234.567,89\u00a0€'],
    [
      { service: 'NumberFormat', locale: 'en', style: '', number: '12345678901234567890', end: '2e19' },
      '12,345,678,901,234,567,890–20,000,000,000,000,000,000',
    ],
    [
      {
        service: 'DateTimeFormat',
        locale: 'zh-TW',
        timeStyle: '',
        dateStyle: 'long',
        calendar: 'roc',
        timeZone: 'UTC',
      },
      '民國115年3月5日',
    ],
    [{ service: 'RelativeTimeFormat', locale: 'pl' }, '3 tygodnie temu'],
    [{ service: 'DurationFormat', locale: 'fi', style: 'digital' }, '1.46.40'],
    [{ service: 'PluralRules', locale: 'ru' }, 'few'],
    [{ service: 'ListFormat', locale: 'es-JP' }, 'Ana, Bo e Isabel'],
    [{ service: 'DisplayNames', locale: 'fr' }, 'portugais brésilien'],
    [{ service: 'Collator', locale: 'sv' }, ['apple', 'file 9', 'file 10', 'Zebra', 'Äpfel']],
    [{ service: 'Segmenter', locale: 'th', text: 'ภาษาไทย' }, ['ภาษา', 'ไทย']],
    [{ service: 'Locale', locale: 'sr-ME' }, 'sr-Latn-ME'],
    [{ service: 'Catalog', locale: 'de' }, 'Ana paid 1.249,50\u00a0€ for 3 books.'],
  ])('answers %j, with code that gives that answer', async (state, expected) => {
    await open(state);
    expect(await textOf('#own output')).toBe([expected].flat().join(''));
    expect(await textOf('#verdict')).toBe('Same answer');
    const app = (await textOf('#code')).replace(/(?<=;\n)(?!.*;\n)(.*);$/s, 'report($1);');
    expect(await runBareApp(app)).toEqual({ result: expected, warnings: [] });
  });

  test('works by keyboard, and keeps its state in the address', async () => {
    await open();
    for (const key of ['Tab', 'ArrowRight', 'ArrowRight', 'Tab']) await page.keyboard.press(key);
    await page.keyboard.type('de');
    for (const key of ['Enter', 'Tab', '5', 'Tab', 'ArrowDown']) await page.keyboard.press(key);
    expect(await textOf('#own output')).toBe('in 5 Tagen');
    await page.waitForURL(`${site}#service=RelativeTimeFormat&locale=de&number=5&unit=day`);
    await page.reload();
    expect(await textOf('#own output')).toBe('in 5 Tagen');
    expect(await page.getByLabel('unit').inputValue()).toBe('day');

    await page.getByRole('button', { name: 'Copy' }).press('Enter');
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await textOf('#code'));
  });

  test('lays out a right-to-left answer from the right', async () => {
    await open({ service: 'Collator', locale: 'he', items: 'ב\nא' });
    const [first, second] = await page.locator('#own output bdi').all();
    expect([await first.textContent(), await page.getAttribute('#own output', 'lang')]).toEqual(['א', 'he']);
    expect((await first.boundingBox()).x).toBeGreaterThan((await second.boundingBox()).x);
  });

  test('writes typed text only as text', async () => {
    const markup = `<u>'\\"</u><img src="">`;
    await open({ service: 'ListFormat', locale: 'en', items: markup });
    expect(await textOf('#own output')).toBe(markup);
    expect(await page.locator('u, img').count()).toBe(0);
    await page.getByLabel('locale', { exact: true }).fill(markup);
    expect(await textOf('#own output')).toMatch(/^RangeError: .*<u>/);
    expect(await page.locator('u, img').count()).toBe(0);
  });

  test.each([
    [{ locale: 'en_US' }, /RangeError: .*en_US/],
    [{ currency: '' }, /TypeError: .*currency/],
    [{ service: 'DurationFormat', duration: '3 hours' }, /The duration must be a JSON object/],
    [{ service: 'Catalog', message: '{n, plural, one {x}}' }, /'other' is missing/],
    [{ service: 'unknown', style: 'unknown' }, /^€1,234,567.89$/],
  ])('copes with %j', async (state, expected) => {
    await open(state);
    expect(await textOf('#own output')).toMatch(expected);
  });

  test('shows where the browser differs, or has no such service', async () => {
    await page.addInitScript('delete Intl.ListFormat; Intl.PluralRules.prototype.select = () => "other";');
    await open({ service: 'PluralRules', locale: 'pl' });
    expect([await textOf('#host output'), await textOf('#verdict')]).toEqual(['other', 'Different answers']);
    await page.getByLabel('Lists').check();
    expect(await textOf('#own output')).toBe('Ana, Bo i Isabel');
    expect(await textOf('#host output')).toContain('This browser has no Intl.ListFormat');
  });

  test('says so when a locale cannot be fetched', async () => {
    await open();
    await page.context().setOffline(true);
    await page.getByLabel('locale', { exact: true }).fill('ja');
    expect(await textOf('#own output')).toContain('could not be fetched');
  });
});
