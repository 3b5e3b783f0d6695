import { emitArchive } from './archive.js';
import { emitCommonJs } from './commonjs.js';
import { compile, emitConfigSchema } from './compile.js';
import { emitDeclarations } from './declarations.js';
import { emitEntries } from './entries.js';
import { forgetBuild, hashSources, recordBuild } from './freshness.js';
import { emitNodeBundle } from './node-bundle.js';
import { emitRegions } from './regions.js';
import { runGenerators } from './run-generators.js';

const hasTypes = !process.argv.includes('--no-types');
// Taken first, so that a file which is saved during the build makes it stale.
const sources = hashSources();

forgetBuild();
await runGenerators();
emitRegions();
await emitArchive();
await compile();
emitEntries();
await emitConfigSchema();
if (hasTypes) emitDeclarations();
await emitCommonJs();
await emitNodeBundle();
if (hasTypes) recordBuild(sources);
