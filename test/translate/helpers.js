import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Catalog } from 'anyintl/translate';
import { onTestFinished } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const translatedSample = join(root, 'test/translate/fixtures/translated');

/** A translator, and the errors that it has reported. */
export function setUp(messages, { locale = 'en', Class = Catalog, ...options } = {}) {
  const errors = [];
  const catalog = new Class({ messages, timeZone: 'UTC', onError: (error) => errors.push(error), ...options });
  return { catalog, errors, t: catalog.translator(locale), codes: () => errors.map((error) => error.code) };
}

/** A folder that lasts as long as the test. Text and bytes are written as they are, anything else as JSON. */
export function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), 'anyintl-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content, null, 2));
  }
  return folder;
}
