import { extraUnitPacks } from '#extra-units';
import { extraUnits, unitAliases } from '../../generated/extra-units.js';
import { WIDTHS } from '../../intl/abstract/width.js';
import { affixesAround } from '../../intl/number-format/affixes.js';
import { NAMED_COMPOUND_UNITS, SIMPLE_UNITS } from '../../intl/number-format/layout.js';
import type { NumberFormatSettings } from '../../intl/number-format/options.js';
import type { NumberPlan } from '../../intl/number-format/plan.js';
import { planFor } from '../../intl/number-format/styles.js';
import { pluralRulesOf } from '../../intl/plural-rules/data.js';
import { formsOf } from '../../intl/plural-rules/forms.js';
import { Cache } from '../../locale-data/cache.js';
import { Pack } from '../../locale-data/pack.js';
import { lookUp } from '../../locale-data/table.js';

/** Any standard unit but `percent` gives the same plan, apart from its name. */
const STAND_IN_UNIT = 'meter';

const packs = /* @__PURE__ */ new Cache<string, Pack>(16);
let stored: ReturnType<typeof extraUnitPacks> | undefined;

/** Today's identifier of a unit that has a name of its own. The platform composes none with `-per-`. */
export function findUnit(given: string): string | undefined {
  const unit = lookUp(unitAliases, given) ?? given;
  const standardUnits = `${SIMPLE_UNITS} ${NAMED_COMPOUND_UNITS}`.split(' ');
  return extraUnits.indexOf(unit) >= 0 || standardUnits.indexOf(unit) >= 0 ? unit : undefined;
}

export function unitPlan(settings: NumberFormatSettings, unit: string): NumberPlan {
  const index = extraUnits.indexOf(unit);
  if (index < 0) return planFor({ ...settings, unit });
  const entryIn = (locale: string): string => {
    const pack = packOf(locale);
    return pack.entry(WIDTHS.indexOf(settings.unitDisplay ?? 'short'), index) || pack.entry(0, index);
  };
  const own = entryIn(settings.dataLocale);
  // An English name needs the English plural rules.
  const dataLocale = own ? settings.dataLocale : 'en';
  return {
    ...planFor({ ...settings, unit: STAND_IN_UNIT }),
    dataLocale,
    plurals: pluralRulesOf(dataLocale, 'cardinal'),
    name: formsOf(own || entryIn('en'), (form) => affixesAround(form, 'unit')),
  };
}

function packOf(tag: string): Pack {
  stored ??= extraUnitPacks();
  const [text, parent] = stored[tag];
  return packs.get(tag) ?? packs.set(tag, new Pack(text, parent === undefined ? undefined : packOf(parent)));
}
