import { family } from '../../generated/number-format-packs.js';
import { Cache } from '../../locale-data/cache.js';
import { openPack } from '../../locale-data/pack.js';
import { numberSymbols, systemSlot } from '../abstract/numbering-systems.js';
import { compactPatterns } from './compact.js';
import { currencyStyle } from './currencies.js';
import { digitOptionsKey } from './digit-options.js';
import type { NumberFormatSettings } from './options.js';
import { createNumberPlan, type NumberPlan, type NumberStyle } from './plan.js';
import { unitName } from './units.js';

const plans = /* @__PURE__ */ new Cache<string, NumberPlan>(128);

export function planFor(settings: NumberFormatSettings): NumberPlan {
  const key = planKey(settings);
  return plans.get(key) ?? plans.set(key, createNumberPlan(settings, withCompactPatterns(settings, styleOf(settings))));
}

/** It leaves out the defaults, since joining and hashing the key is much of what a constructor costs. */
function planKey(settings: NumberFormatSettings): string {
  const { unit, currencyDisplay, currencySign, notation, useGrouping, signDisplay } = settings;
  let key = digitOptionsKey(settings.digits) + (settings.currency ?? settings.style) + settings.dataLocale;
  if (settings.numberingSystem !== 'latn') key += ' ' + settings.numberingSystem;
  if (unit) key += ' ' + unit + ' ' + settings.unitDisplay;
  if (currencyDisplay && currencyDisplay !== 'symbol') key += ' ' + currencyDisplay;
  if (currencySign === 'accounting') key += ' accounting';
  if (notation !== 'standard') key += ' ' + (settings.compactDisplay ?? notation);
  return useGrouping === 'auto' && signDisplay === 'auto' ? key : key + ' ' + useGrouping + signDisplay;
}

function styleOf(settings: NumberFormatSettings): NumberStyle {
  const { dataLocale, style, unitDisplay = 'short' } = settings;
  const symbols = numberSymbols(dataLocale, settings.numberingSystem);
  if (style === 'decimal') return { symbols, pattern: symbols.decimalPattern };
  if (style === 'currency') return currencyStyle(openPack(family, dataLocale), settings, symbols);
  const unit = settings.unit ?? 'percent';
  const shift = style === 'percent' ? 2 : 0;
  // A compact pattern takes the place of the percent pattern, so the sign is then written as a unit.
  if (unit === 'percent' && unitDisplay !== 'long' && settings.notation !== 'compact') {
    return { symbols, pattern: symbols.percentPattern, shift, percentType: style === 'unit' ? 'unit' : 'percentSign' };
  }
  return { symbols, pattern: symbols.decimalPattern, shift, name: unitName(dataLocale, unit, unitDisplay) };
}

function withCompactPatterns(settings: NumberFormatSettings, style: NumberStyle): NumberStyle {
  const { dataLocale, compactDisplay } = settings;
  if (compactDisplay === undefined) return style;
  const slot = systemSlot(dataLocale, settings.numberingSystem);
  return {
    ...style,
    compact: (context) => compactPatterns(openPack(family, dataLocale), slot, compactDisplay, context),
  };
}
