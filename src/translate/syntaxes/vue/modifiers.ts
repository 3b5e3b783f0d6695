import type { Format } from '../../message/model.js';
import type { Feature, Show } from '../../message/scope.js';
import { bindAdjustable } from '../i18next/formats.js';

function bindModifier({ name }: Format): Show {
  return (value) => {
    const text = String(value);
    if (name === 'capitalize') return text.charAt(0).toUpperCase() + text.slice(1);
    return name === 'upper' ? text.toUpperCase() : name === 'lower' ? text.toLowerCase() : text;
  };
}

/** `@.upper:key`. The formats of a reference are adjustable, which lets the app's own stand in for these. */
export const MODIFIER_FORMATS = { modifier: bindModifier, adjustable: bindAdjustable };

export const vueModifiers: Feature = { formats: MODIFIER_FORMATS };
