import type { Syntax } from '../../translate/message/syntax.js';
import { type PluralForms, withPluralForms } from '../../translate/syntaxes/vue/plural-forms.js';

/** The syntax of one locale's files. It puts `pluralForms` into the model, where the tools and compiled modules see it. */
export function withStatedForms(syntax: Syntax, pluralForms: PluralForms | undefined, locale: string): Syntax {
  if (syntax.name !== 'vue' || !pluralForms) return syntax;
  return {
    ...syntax,
    parse: (text, context) =>
      syntax
        .parse(text, context)
        .map((part) =>
          typeof part === 'object' && part.kind === 'rule' ? withPluralForms(part, pluralForms, locale) : part,
        ),
  };
}
