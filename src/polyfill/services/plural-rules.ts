import { cardinalRules } from '../../generated/plural-rules.js';
import { PluralRules } from '../../intl/plural-rules/plural-rules.js';
import { takesLocales } from '../../locale-data/extent.js';
import { watchRegistrations } from '../../locale-data/registry.js';
import { defineOrWarn } from '../define.js';
import { languageTest } from '../host-languages.js';
import { pluralRulesProbe } from '../probes.js';
import type { PolyfillService } from '../service.js';

export const pluralRulesService: PolyfillService = {
  probe: pluralRulesProbe,
  implementation: PluralRules,
  install(intl, verdict) {
    const replace = (): void => defineOrWarn(intl, 'PluralRules', PluralRules);
    if (verdict !== 'sound') return replace();
    if (!takesLocales) return;
    // These rules have every language, so nothing is lost where they replace a service that lacks one of the app's.
    const kept = intl.PluralRules;
    const hasLanguageOf = languageTest(kept, () => cardinalRules);
    watchRegistrations((_, tag) => {
      if (intl.PluralRules === kept && !hasLanguageOf(tag)) replace();
    });
  },
};
