import { emitCommonJs } from './commonjs.js';
import { compile, emitTypes } from './compile.js';
import { runGenerators } from './run-generators.js';

await runGenerators();
await compile();
if (!process.argv.includes('--no-types')) emitTypes();
await emitCommonJs();
