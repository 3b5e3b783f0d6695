import { TranslationError } from '../../translate/message/error.js';
import type { FolderFile } from '../layout.js';
import { decode, positionFinder } from './decode.js';

/** Git's marks. One that is left after the others were removed is a conflict too. */
const MARK = /^(?:[<>]{7}(?: .*)?|={7})$/m;

/** The merge conflict in a file that could not be read, which is then the cause, whatever its parser made of it. */
export async function findMergeConflict({ path, bytes }: FolderFile): Promise<TranslationError | undefined> {
  const text = await bytes()
    .then((content) => decode(path, content))
    .catch(() => '');
  const at = text.search(MARK);
  const reason = 'A merge conflict: keep one side, and remove the lines <<<<<<<, ======= and >>>>>>>';
  return at < 0 ? undefined : new TranslationError('invalid-file', reason, positionFinder(path, text)(at));
}
