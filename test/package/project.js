import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { projectRoot } from '../../tools/paths.js';

/** Runs a program to its end. A failure is a result, not an error. */
export function execute(program, args, cwd, variables = {}) {
  // An app is not built under a test runner, nor with the settings of the npm that runs these tests.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|VITEST|NODE_ENV|NODE_PATH)/i.test(name)),
  );
  const options = {
    cwd,
    env: { ...env, NO_COLOR: '1', ...variables },
    maxBuffer: 2 ** 28,
    shell: program === 'npm' && process.platform === 'win32',
  };
  return new Promise((resolve) => {
    execFile(program, args, options, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

async function npm(args, cwd) {
  const { status, stdout, stderr } = await execute('npm', [...args, '--ignore-scripts', '--offline'], cwd);
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

/** The script behind a command of this repository's development dependencies. */
export function binOf(name, command = name) {
  const folder = join(projectRoot, 'node_modules', name);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, typeof bin === 'string' ? bin : bin[command]);
}

/** The folders of what the package in `folder` depends on, and so on down. */
function dependenciesOf(folder, found = new Set()) {
  const manifest = join(folder, 'package.json');
  for (const name of Object.keys(JSON.parse(readFileSync(manifest, 'utf8')).dependencies ?? {})) {
    // With the slash, a name such as `buffer` is not taken for Node's own module.
    const places = createRequire(manifest).resolve.paths(`${name}/`);
    const dependency = places.map((place) => join(place, name)).find((place) => existsSync(place));
    if (!found.has(dependency)) dependenciesOf(dependency, found.add(dependency));
  }
  return found;
}

/**
 * Packs the package and installs it in an empty project, with no network: npm finds its dependencies there already,
 * copied from node_modules. `prepack` must not run, since it would rewrite dist under the other tests.
 */
export async function createProject() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'anyintl-package-')));
  const app = join(folder, 'app');
  const cache = `--cache=${join(folder, 'cache')}`;
  const [packed] = JSON.parse(await npm(['pack', projectRoot, '--json', cache], folder));
  const tarball = { ...packed, path: join(folder, packed.filename) };
  const write = (files) => {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(app, name)), { recursive: true });
      writeFileSync(join(app, name), text);
    }
  };
  write({ 'package.json': '{ "name": "app", "private": true }' });
  for (const dependency of dependenciesOf(projectRoot)) {
    cpSync(dependency, join(app, relative(projectRoot, dependency)), { recursive: true });
  }
  // Without the links to its commands, npm would take a dependency for half installed.
  await npm(['rebuild', cache], app);
  await npm(['install', tarball.path, '--no-audit', cache], app);
  cpSync(join(projectRoot, 'test/package/fixtures'), app, { recursive: true });
  return {
    folder,
    app,
    write,
    tarball,
    read: (name) => readFileSync(join(app, name), 'utf8'),
    node: (...args) => execute(process.execPath, args, app),
  };
}
