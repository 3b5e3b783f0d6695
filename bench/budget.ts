import { figure } from './table.js';

/** In KB, minified and gzipped. */
export interface Budgeted {
  /** The tests fail above it. It is raised only in a commit of its own, which says why. */
  budget: number;
  /** What the size should be, where that is less than the budget. It stays until it is met. */
  target?: number;
}

export const BUDGET_HEADER = ['Target', 'Missed by'];

export function budgetCells({ budget, target = budget }: Budgeted, kilobytes: number): string[] {
  return [figure(target), kilobytes > target ? `${Math.ceil((100 * (kilobytes - target)) / target)}%` : ''];
}
