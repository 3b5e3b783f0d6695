import { writeGenerated } from '../project/disk/write-generated.js';

/** Every release has begun its scripts with this. */
const BANNER = /\/\*! anyintl\b/;

/** Writes the script of `anyintl bundle`. */
export const writeOutput = (path: string, text: string): Promise<void> => writeGenerated(path, text, BANNER);
