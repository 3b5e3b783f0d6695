/** Parsers and build tools are optional peer dependencies, so that only those who use them install them. */
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);

/** The project's folder is searched too, for a command that was installed globally or by `npx`. */
export function findTool(name: string): string | undefined {
  try {
    return require.resolve(name, { paths: [fileURLToPath(new URL('.', import.meta.url)), process.cwd()] });
  } catch {
    return undefined;
  }
}

export function loadTool<Tool>(name: string): Tool {
  return require(findTool(name) as string);
}
