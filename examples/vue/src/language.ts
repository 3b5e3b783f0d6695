import { createCatalog } from './i18n/index.js';

export const LANGUAGES = { en: 'English', pl: 'Polski', ar: 'العربية' };
/** The event on `window` for a download that has failed. */
export const FAILED = 'download-failed';

const STORED = 'language';

/** A browser may refuse its storage, and the choice then lasts until the page is closed. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export const remember = (language: string): void => withStorage((storage) => storage.setItem(STORED, language));

export const currentPage = (): 'cart' | 'terms' => (location.hash === '#terms' ? 'terms' : 'cart');

export const catalog = createCatalog({
  locale: [withStorage((storage) => storage.getItem(STORED)) ?? [], navigator.languages].flat(),
  onError(error) {
    if (error.code === 'invalid-file') dispatchEvent(new Event(FAILED));
    else console.warn(error.message);
  },
});

function markPage(): void {
  Object.assign(document.documentElement, { lang: catalog.t.locale, dir: catalog.t.dir });
}

/** Loads the reader's language, or else English. Resolves to whether it is the reader's, and rejects if neither came. */
export async function start(): Promise<boolean> {
  // Both are known before any download, so nothing is ever laid out in the wrong direction.
  markPage();
  catalog.subscribe(markPage);
  try {
    await catalog.load(catalog.locale, [currentPage()]);
    return true;
  } catch {
    await catalog.use('en');
    return false;
  }
}

/** With no messages at all, this is all that can be said. */
export function giveUp(): void {
  Object.assign(document.documentElement, { lang: 'en', dir: 'ltr' });
  document.body.textContent = 'A download failed. Check your connection, and reload the page.';
}
