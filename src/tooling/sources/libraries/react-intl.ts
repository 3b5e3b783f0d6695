/** react-intl, and FormatJS's other bindings. */
import type { FileScan } from '../file-scan.js';
import { type Expression, propertyOf, resolve } from '../names.js';
import { isObject, isText } from '../shapes.js';
import { alternativesOf } from '../texts.js';
import type { Library } from './library.js';

const MAKER = 'a Babel plugin';

/** FormatJS's tools do this to a default, so that it can be wrapped and indented with the code. */
const folded = (text: string | undefined): string | undefined => text?.trim().replace(/\s+/g, ' ');

/** A descriptor that cannot be followed is passed over: it is noted where it is defined, or its id is a mention. */
function noteDescriptor(given: Expression, scan: FileScan): void {
  for (const descriptor of alternativesOf(given)) {
    const id = propertyOf(descriptor, 'id');
    if (scan.taken.has(descriptor.node) || (id && scan.taken.has(id.node))) continue;
    scan.taken.add(id?.node ?? descriptor.node);
    const defaultMessage = folded(scan.property(descriptor, 'defaultMessage'));
    const note = propertyOf(descriptor, 'description');
    const description = note && isText(note) ? scan.text(note) : undefined;
    if (id) scan.noteKey(id, { defaultMessage, description, defaultBy: reactIntl.name });
    else if (defaultMessage !== undefined) scan.noteGenerated(MAKER, descriptor.node);
  }
}

function noteDefinitions(group: Expression, scan: FileScan): void {
  const { node, names } = resolve(group);
  for (const item of node.type === 'ObjectExpression' ? node.properties : []) {
    if (item.type !== 'ObjectProperty') continue;
    const value = { node: item.value, names };
    // Plugins and wrappers take a bare text, and make its id of the file's path and the property's name.
    if (isText(value)) scan.noteGenerated(MAKER, item);
    else noteDescriptor(value, scan);
  }
}

export const reactIntl: Library = {
  name: 'react-intl',
  mayBringDefault: (text) => /defaultMessage|defineMessages/.test(text),

  readCall({ name, args }, scan) {
    const [first] = args;
    const last = args.at(-1);
    if (!first || !last) return false;
    // Our own `t` may take the same descriptor, under a scope.
    if (name === 'defineMessages') scan.atEnd.push(() => noteDefinitions(last, scan));
    else if (name === 'defineMessage') scan.atEnd.push(() => noteDescriptor(first, scan));
    else if (/^\$?format(HTML)?Message$/.test(name ?? '') && alternativesOf(first).some(isObject))
      noteDescriptor(first, scan);
    else return false;
    return true;
  },

  readElement({ name, attributes }, scan) {
    if (name !== 'FormattedMessage' && name !== 'FormattedHTMLMessage') return false;
    noteDescriptor(attributes, scan);
    return true;
  },
};
