// node test/ohos/suites/app-coverage.js <an app's folder>…
// Counts the files that import the localization kit, and those of them that name no member which is not included.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { i18n, intl, resourceManager } from 'anyintl/ohos';
import { loadResourceManager } from 'anyintl/ohos/resources';

const kit = { i18n, intl, resourceManager };

const IMPORT =
  /import\s+(?:lazy\s+|type\s+)?([^;'"]*?)\s*from\s*['"](?:@kit\.LocalizationKit|@ohos\.(intl|i18n|resourceManager))['"]/g;
const DECLARATIONS = { intl: 'members', i18n: 'i18n/members', resourceManager: 'resources/members' };
const LEAST_SHARE = 0.8;

const inProject = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const manager = await loadResourceManager(inProject('examples/arkts/entry/src/main/resources'));
console.warn = () => {};

function isRefused(member) {
  const attempts = [() => member(0, 0), () => new member()];
  return attempts.some((attempt) => {
    try {
      attempt();
      return false;
    } catch (error) {
      return error.code === '801';
    }
  });
}

/** Whatever object a file calls one of these on, it counts as a use. */
const refusedMethods = [manager, kit.i18n.SystemLocaleManager.prototype].flatMap((owner) =>
  Object.getOwnPropertyNames(owner).filter((name) => isRefused(owner[name])),
);

function isIncluded(namespace, name, member) {
  const value = kit[namespace][name];
  if (value === undefined) {
    const declarations = readFileSync(inProject(`dist/ohos/${DECLARATIONS[namespace]}.d.ts`), 'utf8');
    return new RegExp(`\\b${name}\\b`).test(declarations);
  }
  const used = member ? value[member] : value;
  return used !== undefined && !isRefused(used);
}

/** Each local name with the namespace that it stands for. */
function importsOf(code) {
  return [...code.matchAll(IMPORT)].flatMap(([, clause, module]) => {
    if (module) return [[clause.match(/[\w$]+(?=\s*\}?$)/)[0], module]];
    return [...clause.matchAll(/(\w+)(?:\s+as\s+(\w+))?/g)].map(([, name, local = name]) => [local, name]);
  });
}

function missingIn(code) {
  const members = importsOf(code).flatMap(([local, namespace]) => {
    if (!kit[namespace]) return [namespace];
    const uses = [...code.matchAll(new RegExp(`(?<![.\\w])${local}\\s*\\.\\s*(\\w+)(?:\\s*\\.\\s*(\\w+))?`, 'g'))];
    // A variable that holds a manager is often named like the namespace.
    const own = uses.filter(([, name]) => !(namespace === 'resourceManager' && name in manager));
    return own
      .filter(([, name, member]) => !isIncluded(namespace, name, member))
      .map(([, name]) => `${namespace}.${name}`);
  });
  return new Set([...members, ...refusedMethods.filter((name) => code.includes(`.${name}(`))]);
}

const total = { files: 0, covered: 0 };
const misses = new Map();
for (const app of process.argv.slice(2)) {
  const sources = readdirSync(app, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /(?<!\.d)\.(ets|ts|js)$/.test(entry.name))
    .map((entry) =>
      readFileSync(join(entry.parentPath, entry.name), 'utf8').replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, ''),
    );
  const results = sources.filter((code) => importsOf(code).length > 0).map(missingIn);
  const covered = results.filter((missing) => missing.size === 0).length;
  for (const name of results.flatMap((missing) => [...missing])) misses.set(name, (misses.get(name) ?? 0) + 1);
  console.log(`${app}: ${covered} of ${results.length} files`);
  total.files += results.length;
  total.covered += covered;
}
for (const [name, count] of [...misses].sort((a, b) => b[1] - a[1])) console.log(`  ${name}: ${count}`);
console.log(`${total.covered} of ${total.files} files name only what is included`);
process.exitCode = total.files > 0 && total.covered >= LEAST_SHARE * total.files ? 0 : 1;
