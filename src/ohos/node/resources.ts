import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ResourceManager } from '../resources/manager.js';
import { readResourceFolders } from './resource-folders.js';

export { $r } from '../resources/reference.js';

/** A manager of the strings, plurals and string arrays in an app's folder `resources`. It follows the phone's language. */
export async function loadResourceManager(path: string | URL): Promise<ResourceManager> {
  const { folders } = await readResourceFolders(resolve(typeof path === 'string' ? path : fileURLToPath(path)));
  return new ResourceManager(folders);
}
