import { type Output, tableModule } from '../output.js';
import { combiningClasses, decompositions } from '../unicode/normalization.js';
import { packCodePointMap } from '../unicode/pack-numbers.js';

export default function generate(): Output {
  const classes = new Map(Array.from(combiningClasses, ([codePoint, value]) => [codePoint, [value]]));
  return {
    ...tableModule('combining-classes', { combiningClasses: packCodePointMap(classes) }),
    ...tableModule('decompositions', { decompositions: packCodePointMap(decompositions) }),
  };
}
