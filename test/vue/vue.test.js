import { beforeAll, describe, expect, test } from 'vitest';
import { gzippedKilobytes } from '../../bench/compiled-size.js';
import { chromium } from '../../tools/browsers.js';
import { bundleApp } from '../../tools/bundle.js';
import { useChromium } from '../browser.js';
import { skipsWithout } from '../engines/engines.js';
import { SCENARIOS } from './scenarios.js';

describe.skipIf(skipsWithout(chromium))('Vue in Chromium', () => {
  const openPage = useChromium();
  let script;

  beforeAll(async () => {
    const alias = { vue: 'vue/dist/vue.esm-bundler.js', 'vue/server-renderer': '@vue/server-renderer' };
    const define = {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    };
    script = await bundleApp("export * from './test/vue/scenarios.js';", { alias, define, globalName: 'app' });
  });

  test.each(SCENARIOS.map(([name, , want], index) => [name, want, index]))('%s', async (_, want, index) => {
    const { page, faults } = await openPage();
    await page.addScriptTag({ content: script });
    expect([await page.evaluate(`app.SCENARIOS[${index}][1]()`), faults]).toEqual([want, []]);
    await page.close();
  });
});

test('the binding is at most 2 KB', async () => {
  expect(await gzippedKilobytes("export * from 'anyintl/vue';")).toBeLessThanOrEqual(2);
});
