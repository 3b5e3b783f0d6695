import { Trans, useLocale, useTranslator } from 'anyintl/react';
import { type ReactElement, Suspense, useEffect, useState } from 'react';
import { currentPage, FAILED, LANGUAGES, remember } from './language.js';

const PRICE = 1249.5;
const DELIVERY = new Date(2027, 2, 15);

function useWindowEvent(name: string, listener: () => void): void {
  useEffect(() => {
    addEventListener(name, listener);
    return () => removeEventListener(name, listener);
  });
}

function Cart({ count, setCount }: { count: number; setCount(count: number): void }): ReactElement {
  const t = useTranslator('cart');
  return (
    <>
      <h1>{t('title')}</h1>
      <div className="line">
        <p>{t('items', { count })}</p>
        <button type="button" disabled={!count} onClick={() => setCount(count - 1)}>
          {t('remove')}
        </button>
        <button type="button" onClick={() => setCount(count + 1)}>
          {t('add')}
        </button>
      </div>
      <p>{t('total', { total: count * PRICE })}</p>
      <p>{t('delivery', { day: DELIVERY })}</p>
      <p>
        {/* biome-ignore lint/a11y/useAnchorContent: the message gives the link its text. */}
        <Trans id="cart.accept" tags={{ a: <a href="#terms" /> }} />
      </p>
    </>
  );
}

/** Its messages are fetched when it is first shown. */
function Terms(): ReactElement {
  const t = useTranslator('terms');
  return (
    <>
      <h1>{t('title')}</h1>
      <p>
        <Trans id="terms.text" />
      </p>
      <a href="#cart">{t('back')}</a>
    </>
  );
}

export function App({ hadFailure }: { hadFailure: boolean }): ReactElement {
  const t = useTranslator();
  const [locale, setLocale] = useLocale();
  const [count, setCount] = useState(1);
  const [page, setPage] = useState(currentPage);
  const [hasFailed, setHasFailed] = useState(hadFailure);
  useWindowEvent('hashchange', () => setPage(currentPage()));
  useWindowEvent(FAILED, () => setHasFailed(true));
  const choose = async (language: string): Promise<void> => {
    setHasFailed(false);
    if (await setLocale(language)) remember(language);
  };
  return (
    <main>
      <nav>
        {Object.entries(LANGUAGES).map(([code, name]) => (
          <button
            key={code}
            type="button"
            lang={code}
            aria-pressed={locale.startsWith(code)}
            onClick={() => choose(code)}
          >
            {name}
          </button>
        ))}
      </nav>
      {hasFailed && <div role="alert">{t('failed')}</div>}
      <Suspense>{page === 'terms' ? <Terms /> : <Cart count={count} setCount={setCount} />}</Suspense>
    </main>
  );
}
