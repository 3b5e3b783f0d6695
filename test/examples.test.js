import { beforeAll, describe, expect, test } from 'vitest';
import { chromium } from '../tools/browsers.js';
import { useChromium } from './browser.js';
import { skipsWithout } from './engines/engines.js';
import { serveExample } from './examples.js';

describe.skipIf(skipsWithout(chromium)).each(['react', 'vue'])('examples/%s in Chromium', (name) => {
  const openPage = useChromium();
  let url;

  beforeAll(async () => {
    const site = await serveExample(name);
    url = site.url;
    return () => site.server.close();
  });

  async function visit(options, prepare) {
    const { page, faults } = await openPage(options);
    const fetched = [];
    page.on('request', (request) =>
      fetched.push(...(/assets\/((?:en|pl|ar)(?:\.\w+)?)-/.exec(request.url())?.slice(1) ?? [])),
    );
    await prepare?.(page);
    await page.goto(url);
    const shown = async (title) => {
      await page.getByRole('heading', { name: title }).waitFor();
      return (await page.locator('p').allTextContents()).map((text) => text.replaceAll('\u00a0', ' '));
    };
    return { page, faults, shown, takeFetched: () => fetched.splice(0).sort() };
  }

  test('each page fetches only its own messages, in one language', async () => {
    const { page, faults, shown, takeFetched } = await visit({ locale: 'pl-PL' });
    expect(await shown('Twój koszyk')).toEqual([
      '1 rower',
      'Razem: 1249,50 €',
      'Dostawa: 15 marca 2027',
      'Zamawiając, akceptujesz nasz regulamin.',
    ]);
    expect(takeFetched()).toEqual(['pl', 'pl.cart']);

    await page.getByText('Usuń').click();
    expect([(await shown('Twój koszyk'))[0], await page.getByText('Usuń').isDisabled()]).toEqual(['0 rowerów', true]);
    await page.getByRole('link').click();
    await shown('Regulamin');
    expect((await page.locator('p').innerHTML()).replace(/<!--.*?-->/g, '')).toBe(
      'Rower możesz zwrócić <strong>w ciągu 30 dni</strong>.<br>Zachowaj paragon.',
    );
    expect(takeFetched()).toEqual(['pl.terms']);

    await page.getByText('English').click();
    await page.getByText('Back to the cart').click();
    expect([(await shown('Your cart'))[0], takeFetched(), faults]).toEqual([
      '0 bicycles',
      ['en', 'en.cart', 'en.terms'],
      [],
    ]);
  });

  test('a choice is remembered, and its direction is set before anything is shown', async () => {
    const noteFirstFrame = () =>
      new MutationObserver(() => {
        const { lang, dir } = document.documentElement;
        if (document.querySelector('main')) window.firstFrame ??= [lang, dir];
      }).observe(document, { childList: true, subtree: true });
    const { page, shown } = await visit({}, (own) => own.addInitScript(noteFirstFrame));
    await page.getByText('العربية').click();
    await shown('سلة التسوق');
    await page.reload();
    await shown('سلة التسوق');
    expect(await page.evaluate('firstFrame')).toEqual(['ar', 'rtl']);
  });

  test.each([
    ['a switch', 'en-US', /\/pl\.cart-/, (page) => page.getByText('Polski').click(), 'Your cart'],
    ["the reader's language", 'pl', /\/pl-/, () => {}, 'Your cart'],
    ['a page', 'en-US', /\/en\.terms-/, (page) => page.getByRole('link').click(), 'terms.title'],
  ])('it says when the download of %s fails', async (_, locale, blocked, act, title) => {
    const { page, shown } = await visit({ locale }, (own) => own.route(blocked, (route) => route.abort()));
    await act(page);
    expect(await page.getByRole('alert').textContent()).toMatch(/^A download failed/);
    await shown(title);
  });
});
