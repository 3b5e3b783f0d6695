import { emitArchive } from './archive.js';
import { emitCommonJs } from './commonjs.js';
import { compile, emitConfigSchema, emitTypes } from './compile.js';
import { emitEntries } from './entries.js';
import { emitNodeBundle } from './node-bundle.js';
import { emitRegions } from './regions.js';
import { runGenerators } from './run-generators.js';

await runGenerators();
emitRegions();
await emitArchive();
await compile();
emitEntries();
await emitConfigSchema();
if (!process.argv.includes('--no-types')) emitTypes();
await emitCommonJs();
await emitNodeBundle();
