/** Under the development server, the compiled modules are given lines that hand them to client.ts. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { isCompiled } from '../project/compiled-mark.js';
import { RUNTIME } from '../tooling/compile/imports.js';

export const CLIENT_ID = 'virtual:anyintl-client';

export function clientModule(): string {
  // This module may be running from the bundle for Node, which lies elsewhere.
  const manifest = createRequire(import.meta.url).resolve('anyintl/package.json');
  return `${readFileSync(join(manifest, '../dist/vite/client.js'), 'utf8')}\nlisten(import.meta.hot);\n`;
}

/** Lines are only added at the end, so that each keeps its number. Undefined for a file of the app's own. */
export function withHotUpdates(name: string, code: string): string | undefined {
  if (!isCompiled(name, code)) return undefined;
  const client = `import * as hotClient from "${CLIENT_ID}";\nimport.meta.hot.accept();\n`;
  const folder = 'import.meta.url.replace(/[^/]*$/, "")';
  if (name === 'index.js') {
    const opening = `return hotClient.open(${folder}, hotRuntime, $1, {`;
    const noting = `hotClient.noteIndex(${folder}, createCatalog, () => location.reload());\n`;
    return `${code.replace(/return (open\w*Catalog)\(\{/, opening)}import * as hotRuntime from "${RUNTIME}";\n${client}${noting}`;
  }
  const noting = `export default hotClient.noteModule(${folder}, ${JSON.stringify(name)}, hotModule, () => location.reload());\n`;
  return `${code.replace(/^export default /m, 'const hotModule = ')}${client}${noting}`;
}
