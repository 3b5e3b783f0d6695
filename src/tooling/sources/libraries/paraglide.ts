/** Paraglide, which compiles each message to a function that has its key for a name. */
import { nameOf, unwrapped } from '../tree.js';
import { ANY } from '../usage.js';
import type { Library } from './library.js';

const MESSAGES = /paraglide\/messages(\/_index)?(\.js)?$/;

export const paraglide: Library = {
  name: 'Paraglide',

  readNode({ node, names }, scan) {
    if (node.type === 'ImportDeclaration' && MESSAGES.test(node.source.value) && node.importKind !== 'type') {
      for (const specifier of node.specifiers) {
        const name =
          specifier.type === 'ImportSpecifier' && specifier.importKind !== 'type' && nameOf(specifier.imported);
        if (name && name !== 'm') scan.noteKeys([name], specifier);
      }
    } else if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression') {
      const holder = unwrapped(node.object);
      if (holder.type !== 'Identifier' || !MESSAGES.test(names.find(holder.name)?.module ?? '')) return;
      if (node.computed) scan.noteKey({ node: node.property, names });
      else scan.noteKeys([nameOf(node.property) ?? ANY], node.property);
    }
  },
};
