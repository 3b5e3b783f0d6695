// Empty, but where an import of a locale does not bring these names.
import '#all-extra-units';
import { extraUnits, nameOwners, unitAliases } from '../../generated/extra-units.js';
import { family } from '../../generated/extra-units-packs.js';
import { WIDTHS } from '../../intl/abstract/width.js';
import { affixesAround } from '../../intl/number-format/affixes.js';
import { NAMED_COMPOUND_UNITS, SIMPLE_UNITS } from '../../intl/number-format/layout.js';
import type { NumberFormatSettings } from '../../intl/number-format/options.js';
import type { NumberPlan } from '../../intl/number-format/plan.js';
import { planFor } from '../../intl/number-format/styles.js';
import { pluralRulesOf } from '../../intl/plural-rules/data.js';
import { formsOf } from '../../intl/plural-rules/forms.js';
import { findDataLocale, openPack } from '../../locale-data/pack.js';
import { lookUp, lookUpGroup } from '../../locale-data/table.js';
import { warnOnce } from '../../locale-data/warn.js';

/** Any standard unit but `percent` gives the same plan, apart from its name. */
const STAND_IN_UNIT = 'meter';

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
    const pack = openPack(family, ownerOf(locale));
    return pack.entry(WIDTHS.indexOf(settings.unitDisplay ?? 'short'), index) || pack.entry(0, index);
  };
  const own = hasNames(settings.dataLocale) ? entryIn(settings.dataLocale) : '';
  // An English name needs the English plural rules.
  const dataLocale = own ? settings.dataLocale : 'en';
  return {
    ...planFor({ ...settings, unit: STAND_IN_UNIT }),
    dataLocale,
    plurals: pluralRulesOf(dataLocale, 'cardinal'),
    name: formsOf(own || entryIn('en'), (form) => affixesAround(form, 'unit')),
  };
}

/** The locale whose pack has the names of `tag`. Most regions have no pack of their own. */
function ownerOf(tag: string): string {
  return lookUpGroup(nameOwners, tag) ?? (tag.includes('-') ? ownerOf(tag.slice(0, tag.lastIndexOf('-'))) : tag);
}

function hasNames(dataLocale: string): boolean {
  const owner = ownerOf(dataLocale);
  if (owner === 'und' || findDataLocale(family, owner) === owner) return true;
  warnOnce(
    `${family.kind} ${dataLocale}`,
    `no names in "${dataLocale}" for units beyond the standard's, so English is used. ` +
      `Add: import 'anyintl/locale/${dataLocale}';`,
  );
  return false;
}
