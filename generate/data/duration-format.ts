import { UNITS } from '../numbers/shared-packs.js';
import type { Output } from '../output.js';
import { packFiles } from '../packs/pack-files.js';

/** Its packs are empty: each makes its locale available, and brings the units, lists and symbols. */
export default function durationFormat(): Output {
  return packFiles({ kind: 'duration-format', sectionsOf: () => [], privateNeeds: [UNITS] });
}
