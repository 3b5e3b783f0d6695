/** next-intl and use-intl. */
import { propertyOf } from '../names.js';
import { isObject } from '../shapes.js';
import { orUnscoped, UNSCOPED } from '../translator.js';
import type { Library } from './library.js';

const MAKERS = /^(useTranslations|getTranslations|createTranslator)$/;
const EXTRACTING_MAKERS = /^(use|get)Extracted$/;

export const nextIntl: Library = {
  name: 'next-intl',
  mayBringDefault: (text) => /\b(use|get)Extracted\b/.test(text),
  methods: new Map([
    ['markup', 'show'],
    ['raw', 'group'],
  ]),

  madeBy({ name = '', module, args: [first] }, translators) {
    // Its keys are hashes of the texts that it is called with.
    if (EXTRACTING_MAKERS.test(name)) return { prefixes: [] };
    if (!MAKERS.test(name)) return undefined;
    const translator = translators.scoped(UNSCOPED, first && isObject(first) ? propertyOf(first, 'namespace') : first);
    // An app's own function of that name may take a language instead.
    return module === undefined || /^(next|use)-intl/.test(module) ? translator : orUnscoped(translator);
  },

  readNode({ node }, scan) {
    if (node.type === 'Identifier' && EXTRACTING_MAKERS.test(node.name)) scan.noteGenerated("next-intl's loader", node);
  },
};
