import type { Node } from '@babel/types';
import { nameOf, unwrapped } from './tree.js';

/** An expression, with the names that it sees. */
export interface Expression {
  node: Node;
  names: Names;
}

/** What a name stands for. A parameter has none of these. */
export interface Binding {
  value?: Expression;
  /** Set if the name takes this property of `value`. */
  property?: string;
  /** Set if it may be assigned again. */
  isVariable?: boolean;
  /** The name under which another module exports it. */
  imported?: string;
  module?: string;
}

const OPENS_SCOPE = /^(Program|BlockStatement|StaticBlock|SwitchStatement|For(In|Of)?Statement|CatchClause)$/;

/** The names of one block or function. */
export class Names {
  private readonly own = new Map<string, Binding>();

  constructor(private readonly outer?: Names) {}

  find(name: string): Binding | undefined {
    return this.own.get(name) ?? this.outer?.find(name);
  }

  /** The names that the children of a node see. All are declared at once, since a function may use a later one. */
  inside(node: Node, children: readonly Node[]): Names {
    const parameters = node.type === 'CatchClause' ? [node.param] : 'body' in node && 'params' in node && node.params;
    if (!parameters && !OPENS_SCOPE.test(node.type)) return this;
    const names = new Names(this);
    for (const parameter of parameters || []) if (parameter) names.bind(parameter, {});
    for (const child of children) names.declare(child);
    return names;
  }

  private declare(node: Node): void {
    if (node.type === 'ExportNamedDeclaration' && node.declaration) this.declare(node.declaration);
    else if (node.type === 'SwitchCase') for (const statement of node.consequent) this.declare(statement);
    else if (node.type === 'FunctionDeclaration' && node.id) this.bind(node.id, {});
    else if (node.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations)
        this.bind(id, { value: init ? { node: init, names: this } : undefined, isVariable: node.kind !== 'const' });
    } else if (node.type === 'ImportDeclaration') {
      for (const specifier of node.specifiers) {
        const imported = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : specifier.local.name;
        this.bind(specifier.local, { imported, module: node.source.value });
      }
    }
  }

  private bind(pattern: Node, binding: Binding): void {
    if (pattern.type === 'Identifier') this.own.set(pattern.name, binding);
    else if (pattern.type === 'AssignmentPattern') this.bind(pattern.left, { ...binding, isVariable: true });
    else if (pattern.type === 'RestElement') this.bind(pattern.argument, {});
    else if (pattern.type === 'TSParameterProperty') this.bind(pattern.parameter, {});
    else if (pattern.type === 'ArrayPattern') {
      pattern.elements.forEach((item, index) => {
        if (item) this.bind(item, binding.property ? {} : { ...binding, property: String(index) });
      });
    } else if (pattern.type === 'ObjectPattern') {
      for (const item of pattern.properties) {
        const property =
          item.type === 'ObjectProperty' && !binding.property ? nameOf(item.key, item.computed) : undefined;
        this.bind(item.type === 'ObjectProperty' ? item.value : item, property ? { ...binding, property } : {});
      }
    }
  }
}

/** How many constants are followed from one expression, which also ends a circle of them. */
export const MOST_STEPS = 12;

/** The name of a function or component, as its module exports it. */
export function calledName({ node, names }: Expression): string | undefined {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return names.find(node.name)?.imported ?? node.name;
  return 'property' in node ? nameOf(node.property, 'computed' in node && node.computed) : undefined;
}

/** The module that a name, or the object whose member it is, was imported from. */
export function moduleOf({ node: written, names }: Expression): string | undefined {
  const node = unwrapped(written);
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return names.find(node.name)?.module;
  return 'property' in node && 'object' in node ? moduleOf({ node: node.object, names }) : undefined;
}

const returnsArgument = (callee: Node, names: Names): boolean =>
  /^(defineMessages?|freeze)$/.test(calledName({ node: callee, names }) ?? '');

/** The literal, or other expression, that constants and their members lead to. */
export function resolve({ node: written, names }: Expression, steps = 0): Expression {
  const node = unwrapped(written);
  let next: Expression | undefined;
  if (steps >= MOST_STEPS) return { node, names };
  if (node.type === 'Identifier') {
    const { value, property, isVariable } = names.find(node.name) ?? {};
    if (value && !isVariable) next = property ? propertyOf(value, property, steps + 1) : value;
  } else if (node.type === 'MemberExpression') {
    const name = nameOf(node.property, node.computed);
    if (name !== undefined) next = propertyOf({ node: node.object, names }, name, steps + 1);
  } else if (node.type === 'CallExpression' && node.arguments.length === 1 && returnsArgument(node.callee, names)) {
    next = { node: node.arguments[0], names };
  }
  return next ? resolve(next, steps + 1) : { node, names };
}

/** A property of an object literal, or an attribute of an element. */
export function propertyOf(holder: Expression, name: string, steps = 0): Expression | undefined {
  const { node, names } = resolve(holder, steps);
  const items =
    node.type === 'ObjectExpression' ? node.properties : node.type === 'JSXOpeningElement' ? node.attributes : [];
  for (const item of [...items].reverse()) {
    let found: Expression | undefined;
    if (item.type === 'SpreadElement' || item.type === 'JSXSpreadAttribute') {
      if (steps < MOST_STEPS) found = propertyOf({ node: item.argument, names }, name, steps + 4);
    } else if (item.type === 'JSXAttribute') {
      if (item.value && nameOf(item.name) === name) found = { node: item.value, names };
    } else if (item.type === 'ObjectProperty' && nameOf(item.key, item.computed) === name)
      found = { node: item.value, names };
    if (found) return found;
  }
  return undefined;
}
