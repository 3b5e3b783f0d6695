import { PluralRules } from '../../intl/plural-rules/plural-rules.js';
import type { PolyfillService } from '../service.js';

export const pluralRulesService: PolyfillService = {
  name: 'PluralRules',
  implementation: PluralRules,
  isSound(host) {
    const polish = new host.PluralRules('pl');
    return (
      polish.select(5) === 'many' &&
      polish.selectRange(1, 2) === 'few' &&
      // French has had this category since CLDR 38.
      new host.PluralRules('fr').select(1e6) === 'many' &&
      new host.PluralRules('en', { type: 'ordinal' }).select(22) === 'two' &&
      new host.PluralRules('en', { minimumFractionDigits: 1 }).select(1) === 'other'
    );
  },
};
