import { availableParallelism } from 'node:os';
import { defaultExclude, defineConfig } from 'vitest/config';
import { SkippedTests } from './tools/skipped-tests.js';

/** For `npm run test:quick`: the services and the catalog, less the sweeps, the long random runs and the other engines. */
const QUICK = {
  include: ['test/{intl,plurals,locale-data,translate}/**/*.test.{ts,js}', 'test/functions.test.js'],
  exclude: [
    ...defaultExclude,
    '**/{every-field,every-locale,icu-offsets,lunisolar,dictionaries,default-zone}.test.js',
    'test/intl/collator/cldr.test.js',
    'test/intl/reported-faults.test.js',
    'test/translate/{bundling,calls,limits,differential,peers,properties}.test.js',
  ],
};

export default defineConfig(({ mode }) => ({
  // As docs/arkts.md has it.
  resolve: { alias: { '@kit.LocalizationKit': 'anyintl/ohos', '@ohos.intl': 'anyintl/ohos' } },
  test: {
    include: ['test/**/*.test.{ts,js}'],
    ...(mode === 'quick' && QUICK),
    globalSetup: ['tools/build-if-stale.ts'],
    // Vitest would write a snapshot that is missing, and pass.
    update: 'none',
    reporters: ['default', new SkippedTests()],
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 120_000,
    hookTimeout: 180_000,
    // The built package is loaded by Node itself, as it is for users.
    server: { deps: { external: [/\/dist\//] } },
  },
}));
