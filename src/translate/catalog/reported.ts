import { TranslationError } from '../message/error.js';
import type { BoundCatalog } from './catalog.js';

/** Whether a load succeeded. A failure goes to the catalog's `onError`, for a load that has no caller to tell. */
export function reported(catalog: BoundCatalog, locale: string, loading: Promise<unknown>): Promise<boolean> {
  return loading.then(
    () => true,
    (cause) => {
      // Jest refuses import() unless Node is given that flag.
      const advice = /vm-modules/.test(cause) ? '. For Jest, compile with --eager' : '';
      const error = new TranslationError('invalid-file', `Cannot load ${locale}: ${cause}${advice}`, { locale });
      catalog.report(Object.assign(error, { cause }));
      return false;
    },
  );
}
