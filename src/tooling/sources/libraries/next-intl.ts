/** next-intl and use-intl. */
import type { FileScan } from '../file-scan.js';
import { type Expression, propertyOf, resolve } from '../names.js';
import { asCall, isObject } from '../shapes.js';
import { orUnscoped, UNSCOPED } from '../translator.js';
import { nameOf } from '../tree.js';
import { ANY } from '../usage.js';
import type { Library } from './library.js';

const PACKAGE = /^(next|use)-intl/;
const MAKERS = /^(useTranslations|getTranslations|createTranslator)$/;
const EXTRACTING_MAKERS = /^(use|get)Extracted$/;

/** `useMessages()` gives the catalog as an object, and whatever is taken from it may be used whole. */
function noteTaken(holder: Expression, name: string | undefined, scan: FileScan): void {
  const call = asCall(resolve(holder));
  if (call && /^(use|get)Messages$/.test(call.name ?? '') && PACKAGE.test(call.module ?? ''))
    scan.noteKeys([name ?? ANY], holder.node, { isProbe: true }, { ...UNSCOPED, method: 'group' });
}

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
    return module === undefined || PACKAGE.test(module) ? translator : orUnscoped(translator);
  },

  readNode({ node, names }, scan) {
    if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression')
      noteTaken({ node: node.object, names }, nameOf(node.property, node.computed), scan);
    else if (node.type === 'VariableDeclarator' && node.id.type === 'ObjectPattern' && node.init) {
      for (const item of node.id.properties)
        noteTaken({ node: node.init, names }, 'key' in item ? nameOf(item.key, item.computed) : undefined, scan);
    } else if (node.type === 'Identifier' && EXTRACTING_MAKERS.test(node.name))
      scan.noteGenerated("next-intl's loader", node);
  },
};
