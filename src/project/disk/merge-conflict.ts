import { TranslationError } from '../../translate/message/error.js';
import { decode, positionFinder } from './decode.js';
import { readBytes } from './read-bytes.js';

/** Git's marks. One that is left after the others were removed is a conflict too. */
const MARK = /^(?:[<>]{7}(?: .*)?|={7})$/m;

/** The merge conflict in a file that could not be read, which is then the cause, whatever its parser made of it. */
export async function findMergeConflict(file: string): Promise<TranslationError | undefined> {
  const text = await readBytes(file)
    .then((bytes) => decode(file, bytes))
    .catch(() => '');
  const at = text.search(MARK);
  const reason = 'A merge conflict: keep one side, and remove the lines <<<<<<<, ======= and >>>>>>>';
  return at < 0 ? undefined : new TranslationError('invalid-file', reason, positionFinder(file, text)(at));
}
