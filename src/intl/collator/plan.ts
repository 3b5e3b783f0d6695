import { Cache } from '../../locale-data/cache.js';
import type { Levels } from './compare.js';
import { type CollatorRequest, type ResolvedCollatorOptions, resolveRequest } from './options.js';
import { Order } from './order.js';
import { Table } from './table.js';

export interface Plan extends Levels {
  readonly resolved: Readonly<ResolvedCollatorOptions>;
  readonly order: Order;
}

// An order that has met all of Chinese holds a megabyte or so, hence the small limit.
const orders = /* @__PURE__ */ new Cache<string, Order>(16);

export function createPlan(request: CollatorRequest): Plan {
  const { resolved, tailoring } = resolveRequest(request);
  const { numeric, ignorePunctuation, sensitivity, caseFirst } = resolved;
  // The many locales that keep the root order share it.
  const key = (tailoring.table && tailoring.id) + (numeric ? '#' : '') + (ignorePunctuation ? '!' : '');
  const order =
    orders.get(key) ?? orders.set(key, new Order(new Table(tailoring.table, 1), numeric, ignorePunctuation));
  return { resolved, order, sensitivity, caseFirst, backwardAccents: tailoring.backwardAccents };
}
