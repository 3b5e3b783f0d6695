import { type BuildOptions, build } from 'esbuild';
import { projectRoot } from './paths.js';

/** One classic script from an app's source, as a bundler for a browser or a phone makes it: with no loader for Node. */
export async function bundleApp(source: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: projectRoot, loader: 'ts' },
    bundle: true,
    format: 'iife',
    platform: 'browser',
    target: 'es2020',
    charset: 'utf8',
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

export function importsOf(specifiers: readonly string[]): string {
  return specifiers.map((specifier) => `import '${specifier}';\n`).join('');
}
