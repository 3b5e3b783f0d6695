import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import type { Output } from './output.js';

const GENERATORS = 'generate/data';
export const CACHE = 'node_modules/.cache/anyintl';
/** For each generator, the key of its last run and the files that it wrote. */
const STAMPS = 'src/generated/stamps.json';

type Stamps = Record<string, { key: string; files: string[] }>;

/** Runs every generator whose code or data packages have changed. */
export async function runGenerators(): Promise<void> {
  const names = readdirSync(GENERATORS).map((file) => basename(file, '.ts'));
  const stamps: Stamps = existsSync(STAMPS) ? JSON.parse(readFileSync(STAMPS, 'utf8')) : {};
  for (const name of Object.keys(stamps).filter((name) => !names.includes(name))) {
    removeFiles(stamps[name].files);
    delete stamps[name];
  }
  mkdirSync(CACHE, { recursive: true });
  const queue = [...names];
  let finished = 0;
  const work = async (): Promise<void> => {
    for (let name = queue.shift(); name !== undefined; name = queue.shift()) {
      const started = performance.now();
      const hasRun = await refresh(name, stamps);
      const seconds = ((performance.now() - started) / 1000).toFixed(1);
      finished++;
      if (hasRun) console.error(`generate [${finished}/${names.length}] ${name} (${seconds} s)`);
    }
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work));
}

async function refresh(name: string, stamps: Stamps): Promise<boolean> {
  const program = await bundleGenerator(name);
  const key = `${name}-${hashInputs(program)}`;
  const stamp = stamps[name];
  if (stamp?.key === key && stamp.files.every((file) => existsSync(file))) return false;
  const cached = join(CACHE, `${key}.json`);
  if (!existsSync(cached)) await execute(program, cached);
  const output: Output = JSON.parse(readFileSync(cached, 'utf8'));
  stamps[name] = { key, files: Object.keys(output) };
  // A file may have passed to another generator, which has written it already.
  const current = new Set(Object.values(stamps).flatMap(({ files }) => files));
  removeFiles(stamp?.files.filter((file) => !current.has(file)) ?? []);
  for (const [file, text] of Object.entries(output)) writeFile(file, text);
  writeFile(STAMPS, JSON.stringify(stamps));
  return true;
}

/** A generator with all of the project's code that it uses, as a program that writes its output to a file. */
async function bundleGenerator(name: string): Promise<string> {
  const contents = `import { writeFileSync } from 'node:fs';
    import generate from './${GENERATORS}/${name}.js';
    writeFileSync(process.argv[2], JSON.stringify(await generate()));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

/** Data packages have exact versions, so the versions of those that the program names stand for their contents. */
function hashInputs(program: string): string {
  const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const versions = Object.entries(devDependencies).filter(([name]) => program.includes(name));
  return createHash('sha256').update(program).update(JSON.stringify(versions)).digest('hex').slice(0, 16);
}

async function execute(program: string, result: string): Promise<void> {
  const script = resolve(`${result}.${process.pid}.mjs`);
  const partial = `${result}.${process.pid}.partial`;
  writeFileSync(script, program);
  try {
    const [status] = await once(spawn(process.execPath, [script, partial], { stdio: ['ignore', 2, 2] }), 'exit');
    if (status !== 0) throw new Error(`The generator of ${basename(result)} failed`);
    renameSync(partial, result);
  } finally {
    rmSync(script);
  }
}

export function writeFile(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function removeFiles(files: string[]): void {
  for (const file of files) rmSync(file, { force: true });
}
