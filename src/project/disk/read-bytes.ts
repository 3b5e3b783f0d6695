import { readFile, stat } from 'node:fs/promises';
import { TranslationError } from '../../translate/message/error.js';
import { MAX_FILE_SIZE } from '../../translate/message/limits.js';

export async function readBytes(file: string): Promise<Buffer> {
  const start = { file, line: 1, column: 1 };
  try {
    if ((await stat(file)).size <= MAX_FILE_SIZE) return await readFile(file);
  } catch (error) {
    throw new TranslationError('invalid-file', `Cannot read the file: ${(error as NodeJS.ErrnoException).code}`, start);
  }
  throw new TranslationError('limit', `Over the limit of ${MAX_FILE_SIZE} bytes in a file`, start);
}
