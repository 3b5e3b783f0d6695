import type { Node } from '@babel/types';
import { type Expression, MOST_STEPS, propertyOf } from './names.js';
import { joined, textsOf } from './texts.js';
import { nameOf, unwrapped } from './tree.js';

/** What is known of an expression that is, or may be, a translator or one of its methods. */
export interface Translator {
  prefixes: readonly string[];
  /** Set if it was handed in from elsewhere, so that only its name tells what it is. */
  isScopeOpen?: boolean;
  /** Set if it is one only if another module exports one under this name. */
  imported?: string;
  method?: string;
}

const METHODS = ['rich', 'html', 'has', 'scope'];
export const isTranslatorName = (name: string | undefined): boolean => name === 't' || name === '$t';

const UNSCOPED: Translator = { prefixes: [''] };
const OPEN: Translator = { prefixes: [''], isScopeOpen: true };

/** Follows names, members and calls within one file. Literals that name a scope are added to `read`. */
export class Translators {
  constructor(private readonly read: Set<Node>) {}

  at({ node: written, names }: Expression, steps = 0): Translator | undefined {
    const node = unwrapped(written);
    if (steps >= MOST_STEPS) return undefined;
    if (node.type === 'Identifier') {
      const binding = names.find(node.name);
      if (binding?.imported) return { ...UNSCOPED, imported: binding.imported };
      const { value, property } = binding ?? {};
      const known = value && (property ? this.member(value, property, steps) : this.at(value, steps + 1));
      return known ?? (isTranslatorName(node.name) ? (binding ? OPEN : UNSCOPED) : undefined);
    }
    if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression')
      return this.member({ node: node.object, names }, nameOf(node.property, node.computed), steps);
    if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') return undefined;
    const callee = { node: node.callee, names };
    const first = node.arguments[0] && { node: node.arguments[0], names };
    const name = calledName(callee);
    if (name === 'translator') return UNSCOPED;
    if (name === 'useTranslator') return this.scoped(UNSCOPED, first);
    if (name === 'useMemo' && first?.node.type === 'ArrowFunctionExpression')
      return this.at({ node: first.node.body, names }, steps + 1);
    const parent = this.at(callee, steps + 1);
    return parent?.method === 'scope' ? this.scoped(parent, first) : undefined;
  }

  private member(holder: Expression, name: string | undefined, steps: number): Translator | undefined {
    if (name === undefined) return undefined;
    const literal = propertyOf(holder, name);
    if (literal) return this.at(literal, steps + 1);
    if (isTranslatorName(name)) return this.ofHolder(holder);
    const translator = METHODS.includes(name) ? this.at(holder, steps + 1) : undefined;
    return translator && { ...translator, method: name };
  }

  /** The `t` of a catalog has no scope. That of react-i18next's hook, which apps keep as a wrapper, has its namespaces. */
  private ofHolder({ node: written, names }: Expression): Translator {
    const node = unwrapped(written);
    if (node.type === 'CallExpression' && calledName({ node: node.callee, names }) === 'useTranslation') {
      const [namespaces, options] = node.arguments.map((argument) => ({ node: argument, names }));
      const { prefixes } = this.scoped(UNSCOPED, namespaces);
      return this.scoped({ prefixes: [...new Set([...prefixes, ''])] }, options && propertyOf(options, 'keyPrefix'));
    }
    const binding = node.type === 'Identifier' ? names.find(node.name) : undefined;
    const isCatalog = binding?.imported || binding?.value || /catalog/i.test(nameOf(node) ?? '');
    return isCatalog ? UNSCOPED : OPEN;
  }

  private scoped(parent: Translator, scope: Expression | undefined): Translator {
    const groups = scope && nameOf(scope.node) !== 'undefined' ? textsOf(scope, this.read) : [''];
    const prefixes = joined(
      parent.prefixes,
      groups.map((group) => group && group + '.'),
    );
    return { ...parent, prefixes, method: undefined };
  }
}

/** The name of a function or component, as its module exports it. */
export function calledName({ node, names }: Expression): string | undefined {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return names.find(node.name)?.imported ?? node.name;
  return 'property' in node ? nameOf(node.property, 'computed' in node && node.computed) : undefined;
}
