import { readFileSync, statSync } from 'node:fs';
import { UsageError } from '../usage-error.js';
import { writeFiles } from './write-files.js';

/** Writes a file that is made from others. One that is there must be empty, or have `mark` as a sign that it was too. */
export async function writeGenerated(path: string, content: string, mark: RegExp): Promise<void> {
  let present = '';
  try {
    if (statSync(path).isFile()) present = readFileSync(path, 'utf8');
  } catch {
    // Writing names the cause, if there is one.
  }
  if (present.trim() && !mark.test(present))
    throw new UsageError(`${path} was not written by this command, and would be lost: choose another --out`);
  await writeFiles([{ path, content }]);
}
