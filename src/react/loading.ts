import type { BoundCatalog } from '../translate/catalog/catalog.js';
import { reported } from '../translate/catalog/reported.js';

declare function setTimeout(callback: () => void): unknown;

/** After a load has failed, renders go on without it for this long before one tries it again. */
const PAUSE_MS = 5000;
/** So many catalogs in a row that were waited for and never rendered are one catalog that each render makes anew. */
const MOST_ABANDONED = 10;

/** By locale and scope, each load that a render waits for: its promise, or the time at which it failed. */
const attemptsOf = /* @__PURE__ */ new WeakMap<BoundCatalog, Map<string, Promise<unknown> | number>>();
let abandoned = 0;
/** Set from the end of a load until React begins to wait for another catalog. */
let hasSettled = false;

/** React drops the state of a tree that suspends before it has mounted, and would so wait for ever. */
function noteNewCatalog(): void {
  if (hasSettled) abandoned++;
  hasSettled = false;
  if (abandoned < MOST_ABANDONED) return;
  // React tries once more at once, which must fail too.
  setTimeout(() => {
    abandoned = 0;
  });
  throw new Error('Each render makes a new catalog: make it once, outside any component');
}

/** With nothing yet to keep showing, React waits, also on a server and while it hydrates. */
export function suspendUntilLoaded(catalog: BoundCatalog, locale: string, scopes: string[]): void {
  const known = attemptsOf.get(catalog);
  if (known) abandoned = 0;
  if (catalog.isLoaded(locale, scopes)) return;
  if (!known) noteNewCatalog();
  const attempts = known || new Map<string, Promise<unknown> | number>();
  attemptsOf.set(catalog, attempts);
  attempts.forEach((own, id) => {
    if (typeof own === 'number' && Date.now() - own > PAUSE_MS) attempts.delete(id);
  });
  const id = `${locale} ${scopes}`;
  const settle = (): void => {
    hasSettled = true;
    if (catalog.isLoaded(locale, scopes)) attempts.delete(id);
    else attempts.set(id, Date.now());
  };
  const attempt = attempts.get(id) || reported(catalog, locale, catalog.load(locale, scopes)).then(settle, settle);
  attempts.set(id, attempt);
  if (typeof attempt !== 'number') throw attempt;
}
