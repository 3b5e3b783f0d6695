import { UNITS } from '../numbers/shared-packs.js';
import type { Output } from '../output.js';
import { packFiles } from '../packs/pack-files.js';

export default function units(): Output {
  return packFiles(UNITS);
}
