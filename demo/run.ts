import { bundleApp } from '../tools/bundle.js';
import { runOnQuickJs } from '../tools/quickjs.js';

// The app is exported from, not imported, because a bundler may drop a bare import of this package's files.
const script = await bundleApp("export * as app from './demo/app.js';", { minify: true });
process.stdout.write(await runOnQuickJs(script));
