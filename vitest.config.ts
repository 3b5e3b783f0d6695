import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { SkippedTests } from './tools/skipped-tests.js';

export default defineConfig({
  // As docs/arkts.md has it.
  resolve: { alias: { '@kit.LocalizationKit': 'anyintl/ohos', '@ohos.intl': 'anyintl/ohos' } },
  test: {
    include: ['test/**/*.test.{ts,js}'],
    globalSetup: ['tools/build-if-stale.ts'],
    reporters: ['default', new SkippedTests()],
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 120_000,
    hookTimeout: 180_000,
    // The built package is loaded by Node itself, as it is for users.
    server: { deps: { external: [/\/dist\//] } },
  },
});
