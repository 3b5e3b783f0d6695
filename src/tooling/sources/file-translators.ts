import type { Node } from '@babel/types';
import { firstAnswer } from './libraries/index.js';
import { type Expression, MOST_STEPS, propertyOf, resolve } from './names.js';
import { asCall, isText } from './shapes.js';
import { joined, textsOf } from './texts.js';
import { isTranslatorName, OPEN, type Translator, type Translators, UNSCOPED } from './translator.js';
import { nameOf, unwrapped } from './tree.js';

/** Follows names, members and calls within one file. Literals that name a scope are added to `read`. */
export class FileTranslators implements Translators {
  constructor(private readonly read: Set<Node>) {}

  at({ node: written, names }: Expression, steps = 0): Translator | undefined {
    const node = unwrapped(written);
    if (steps >= MOST_STEPS) return undefined;
    if (node.type === 'Identifier') {
      const binding = names.find(node.name);
      if (binding?.imported) return { ...UNSCOPED, imported: binding.imported };
      const { value, property } = binding ?? {};
      const known = value && (property ? this.member(value, property, steps) : this.at(value, steps + 1));
      return known ?? (isTranslatorName(node.name) ? (binding ? this.handedIn(value) : UNSCOPED) : undefined);
    }
    if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression')
      return this.member({ node: node.object, names }, nameOf(node.property, node.computed), steps);
    const call = asCall({ node, names });
    if (!call) return undefined;
    const made = firstAnswer((library) => library.madeBy?.(call, this));
    if (made) return made;
    const [first] = call.args;
    if (call.name === 'useMemo' && first?.node.type === 'ArrowFunctionExpression')
      return this.at({ node: first.node.body, names }, steps + 1);
    const parent = this.at(call.callee, steps + 1);
    return parent?.method === 'scope' ? this.scoped(parent, first) : undefined;
  }

  scoped(parent: Translator, scope: Expression | undefined): Translator {
    const groups = scope && !isNothing(scope.node) ? textsOf(scope, this.read) : [''];
    const prefixes = joined(
      parent.prefixes,
      groups.map((group) => group && group + '.'),
    );
    return { ...parent, prefixes, method: undefined };
  }

  private member(holder: Expression, name: string | undefined, steps: number): Translator | undefined {
    if (name === undefined) return undefined;
    const literal = propertyOf(holder, name) ?? awaitedItem(holder, name);
    if (literal) return this.at(literal, steps + 1);
    const resolved = resolve(holder);
    const held = firstAnswer((library) => library.memberOf?.(resolved, name, this));
    if (held) return held;
    if (isTranslatorName(name)) return isCatalog(holder) ? UNSCOPED : this.handedIn(holder);
    const method = firstAnswer(({ methods }) => methods?.get(name));
    const translator = method && this.at(holder, steps + 1);
    return translator && { ...translator, method };
  }

  /** Apps wrap their library's hook in one of their own, and a text that they give to it is most likely a scope. */
  private handedIn(origin: Expression | undefined): Translator {
    const texts = (origin && asCall(origin))?.args.filter((argument) => argument && isText(argument)) ?? [];
    return { ...OPEN, prefixes: ['', ...texts.flatMap((text) => this.scoped(UNSCOPED, text).prefixes)] };
  }
}

const isNothing = (node: Node): boolean =>
  node.type === 'NullLiteral' || (node.type === 'Identifier' && node.name === 'undefined');

/** The `t` of a catalog has no scope. */
function isCatalog({ node: written, names }: Expression): boolean {
  const node = unwrapped(written);
  const binding = node.type === 'Identifier' ? names.find(node.name) : undefined;
  return !!(binding?.imported || binding?.value) || /catalog/i.test(nameOf(node) ?? '');
}

/** An item of `await Promise.all([…])`. */
function awaitedItem(holder: Expression, index: string): Expression | undefined {
  const call = asCall(holder);
  const list = call?.name === 'all' ? call.args[0]?.node : undefined;
  const node = list?.type === 'ArrayExpression' && list.elements[Number(index)];
  return node ? { node, names: holder.names } : undefined;
}
