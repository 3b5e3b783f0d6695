import { resolve } from 'node:path';
import arkts from 'anyintl/ohos/vite';

const app = (name) => resolve(process.env.OHOS_APPS_DIR, `applications_${name}`);

export default {
  plugins: [arkts({ resources: `${app('settings')}/product/phone/src/main/resources` })],
  resolve: {
    alias: {
      '@ohos/settings.common': `${app('settings')}/common`,
      '@settings': app('settings'),
      '@calendar': app('calendar'),
      '@clock': app('clock'),
    },
  },
  test: { include: ['test/ohos/suites/apps.js'], server: { deps: { external: [/\/dist\//] } } },
};
