// npm run playground [-- --port 4020 | --out folder]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSite } from './build.js';
import { serveSite } from './serve.js';

try {
  const { values } = parseArgs({ options: { port: { type: 'string', default: '4020' }, out: { type: 'string' } } });
  const port = Number(values.port);
  if (!/^\d+$/.test(values.port) || port > 65535) throw new Error(`--port needs 0 to 65535, not "${values.port}"`);
  const site = await buildSite();
  if (values.out === undefined) {
    console.log(`The playground is at ${(await serveSite(site, port)).url}`);
  } else {
    mkdirSync(values.out, { recursive: true });
    for (const [name, bytes] of site) writeFileSync(join(values.out, name), bytes);
    console.log(`Wrote ${site.size} files to ${values.out}`);
  }
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  console.error(code === 'EADDRINUSE' ? `${message}\nChoose another: npm run playground -- --port 0` : message);
  process.exitCode = 1;
}
