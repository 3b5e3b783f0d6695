import { Cache } from '../../locale-data/cache.js';
import { type Compare, createCompare } from './compare.js';
import type { ResolvedRequest } from './options.js';
import { Order } from './order.js';
import { Table } from './table.js';

// An order that has met all of Chinese holds a megabyte or so, hence the small limit.
const orders = /* @__PURE__ */ new Cache<string, Order>(16);

/** A new compare function, over tables that collators share. No table is opened before one is asked for. */
export function planComparison({ resolved, tailoring }: ResolvedRequest): Compare {
  const { numeric, ignorePunctuation, sensitivity, caseFirst } = resolved;
  // The many locales that keep the root order share it.
  const key = (tailoring.table && tailoring.id) + (numeric ? '#' : '') + (ignorePunctuation ? '!' : '');
  const order =
    orders.get(key) ?? orders.set(key, new Order(new Table(tailoring.table, 1), numeric, ignorePunctuation));
  return createCompare(order, { sensitivity, caseFirst, backwardAccents: tailoring.backwardAccents });
}
