import { hasWord } from '../../locale-data/table.js';
import { SIMPLE_UNITS } from './layout.js';

/** IsWellFormedUnitIdentifier */
export function isUnitIdentifier(unit: string): boolean {
  const units = unit.split('-per-', 3);
  return units.length <= 2 && !unit.includes(' ') && units.every((simple) => hasWord(` ${SIMPLE_UNITS} `, simple));
}
