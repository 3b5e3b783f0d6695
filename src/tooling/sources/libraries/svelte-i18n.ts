/** svelte-i18n, whose translator is a store. */
import { type Expression, propertyOf } from '../names.js';
import { asCall } from '../shapes.js';
import { alternativesOf } from '../texts.js';
import { UNSCOPED } from '../translator.js';
import type { Library } from './library.js';

const PACKAGE = 'svelte-i18n';

/** The name under which the package exports the store that `$_`, `get(_)` or `unwrapFunctionStore(_)` reads. */
function storeOf(callee: Expression): string | undefined {
  const { node, names } = callee;
  const isName = node.type === 'Identifier';
  const call = asCall((isName && names.find(node.name)?.value) || callee);
  const given = /^(get|unwrapFunctionStore)$/.test(call?.name ?? '') ? call?.args[0]?.node : undefined;
  const local = given?.type === 'Identifier' ? given.name : isName && node.name.startsWith('$') && node.name.slice(1);
  const binding = local ? names.find(local) : undefined;
  // Apps often pass it on through a module of their own.
  return binding?.module === PACKAGE || binding?.imported === '_' ? binding.imported : undefined;
}

export const svelteI18n: Library = {
  name: PACKAGE,
  mayBringDefault: (text) => /svelte-i18n|\$_\(/.test(text) && /\bdefault["']?\s*:/.test(text),

  readCall({ callee, args: [first, second] }, scan) {
    const store = storeOf(callee) ?? '';
    if (!first || !/^(_|t|format|json)$/.test(store)) return false;
    for (const message of alternativesOf(first)) {
      const id = propertyOf(message, 'id');
      const details = { defaultMessage: scan.property(id ? message : second, 'default'), defaultBy: PACKAGE };
      scan.noteKey(id ?? message, details, store === 'json' ? { ...UNSCOPED, method: 'group' } : UNSCOPED);
    }
    return true;
  },
};
