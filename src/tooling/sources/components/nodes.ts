/** A template is scanned as the JSX that would say the same, so that no library needs to know of templates. */
import type { Node } from '@babel/types';

export interface Place {
  line: number;
  /** From 0. */
  column: number;
}

const nodeOf = (fields: { type: Node['type'] } & Record<string, unknown>, start?: Place): Node =>
  ({ ...fields, loc: start && { start } }) as unknown as Node;

export const textNode = (value: string, start: Place): Node => nodeOf({ type: 'StringLiteral', value }, start);

export const nameNode = (name: string): Node => nodeOf({ type: 'Identifier', name });

export const spreadNode = (argument: Node): Node => nodeOf({ type: 'JSXSpreadAttribute', argument });

export const attributeNode = (name: string, value: Node | undefined): Node =>
  nodeOf({ type: 'JSXAttribute', name: nodeOf({ type: 'JSXIdentifier', name }), value });

export function elementNode(tag: string, attributes: Node[], children: Node[], start: Place): Node {
  const name = nodeOf({ type: 'JSXIdentifier', name: tag });
  const openingElement = nodeOf({ type: 'JSXOpeningElement', name, attributes }, start);
  return nodeOf({ type: 'JSXElement', openingElement, children }, start);
}

export const blockNode = (body: Node[]): Node => nodeOf({ type: 'BlockStatement', body });

/** Code that sees more names, as in a loop or a slot. */
export const scopeNode = (params: Node[], body: Node[]): Node =>
  nodeOf({ type: 'ArrowFunctionExpression', params, body: blockNode(body) });

export interface Component {
  /** Its scripts, and then its template, which sees their names. */
  program: Node;
  /** Set if it has messages of its own beside the catalog's. */
  hasOwnMessages?: boolean;
  /** The text of the blocks that are for other tools. */
  unparsed?: string;
}
