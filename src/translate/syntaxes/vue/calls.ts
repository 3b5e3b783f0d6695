import type { Choice, Values } from '../../message/model.js';
import { compileChoice } from '../../message/parts/choice.js';
import { compileRule } from '../../message/parts/rule.js';
import type { Call, Feature, Output, Reading, Render, Scope } from '../../message/scope.js';
import { merged } from '../../message/values.js';
import { MODIFIER_FORMATS } from './modifiers.js';
import { withPluralForms } from './plural-forms.js';

/** vue-i18n takes the count in place of the values or after them, and a default in their place. */
function translate(call: Call, reading: Reading): Output {
  const { values, extras } = call;
  if (typeof values === 'object' && typeof extras.tags !== 'number') return reading.answer(call);
  const count = [values, extras.tags].find((given) => typeof given === 'number');
  const named = merged({ count }, typeof values === 'object' && (values as Values));
  return reading.answer(
    merged(call, { values: named, defaultText: typeof values === 'string' ? values : call.defaultText }),
  );
}

function compileForms(choice: Choice, scope: Scope): Render {
  const stated = withPluralForms(choice, scope.reading.settings.pluralForms, scope.language);
  return (stated === choice ? compileRule : compileChoice)(stated, scope);
}

export const vueCalls: Feature = { translate, parts: { rule: compileForms }, formats: MODIFIER_FORMATS };
