import type { Syntax } from '../../message/syntax.js';
import { variableOptions } from './options.js';
import { parsePattern } from './pattern.js';
import { variantsIn, withVariantsAsTexts } from './tree.js';
import { parseVariants } from './variants.js';

/** inlang's message format, as Paraglide compiles it. */
export const paraglide: Syntax = {
  name: 'paraglide',
  parse(text) {
    const variants = variantsIn(text);
    return variants ? parseVariants(variants) : parsePattern(text);
  },
  recognize: (tree) => ({ messages: withVariantsAsTexts(tree), config: {} }),
  feature: variableOptions,
};
