import { runInContext } from 'node:vm';
import { createBareRealm } from '../tools/bare-realm.js';
import { bundleApp } from '../tools/bundle.js';

/** Bundles an app and runs it in a realm with no Intl. The app hands its result to `report`. */
export async function runBareApp(source, globals = {}) {
  const warnings = [];
  let result;
  const report = (value) => {
    result = structuredClone(value);
  };
  const realm = createBareRealm({ report, console: { warn: (message) => warnings.push(message) }, ...globals });
  runInContext(await bundleApp(source), realm);
  return { result, warnings };
}
