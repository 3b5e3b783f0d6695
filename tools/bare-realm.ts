import { type Context, createContext, Script } from 'node:vm';

const removeIntl = new Script(`
  delete globalThis.Intl;
  delete Number.prototype.toLocaleString;
  delete BigInt.prototype.toLocaleString;
  delete String.prototype.localeCompare;
  delete String.prototype.toLocaleLowerCase;
  delete String.prototype.toLocaleUpperCase;
  delete Date.prototype.toLocaleString;
  delete Date.prototype.toLocaleDateString;
  delete Date.prototype.toLocaleTimeString;
  delete Array.prototype.toLocaleString;
  delete Object.getPrototypeOf(Uint8Array.prototype).toLocaleString;
`);

/** A new V8 realm from which the host's Intl and every locale method are gone. */
export function createBareRealm(globals: object = {}): Context {
  const realm = createContext(globals);
  removeIntl.runInContext(realm);
  return realm;
}
