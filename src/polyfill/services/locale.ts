import { Locale } from '../../intl/locale/locale.js';
import type { PolyfillService } from '../service.js';

export const localeService: PolyfillService = {
  name: 'Locale',
  implementation: Locale,
  isSound(host) {
    const locale = new host.Locale('zh-TW', { hourCycle: 'h23' });
    return locale.maximize().toString() === 'zh-Hant-TW-u-hc-h23' && locale.getWeekInfo().firstDay === 7;
  },
};
