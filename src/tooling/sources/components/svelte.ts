import type { Node } from '@babel/types';
import { findTool, loadTool } from '../../peers.js';
import {
  attributeNode,
  blockNode,
  type Component,
  elementNode,
  type Place,
  scopeNode,
  spreadNode,
  textNode,
} from './nodes.js';

const COMPILER = 'svelte/compiler';

/** A node of Svelte's tree, whose code is in ESTree's form. Versions 3 to 5 all give this one unless asked for another. */
interface Piece {
  type: string;
  start?: number;
  [field: string]: unknown;
}

interface Compiler {
  parse(text: string): { html: Piece; module?: { content: Piece }; instance?: { content: Piece } };
}

const isPiece = (value: unknown): value is Piece => typeof (value as Piece | undefined)?.type === 'string';

function placesIn(text: string): (offset?: number) => Place {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return (offset = 0) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - starts[low] };
  };
}

/** Gives the tree in Babel's form, as far as the scan tells the two apart. */
function converter(placeOf: (offset?: number) => Place): (pieces: unknown) => Node[] {
  const all = (pieces: unknown): Node[] => [pieces].flat().filter(isPiece).map(convert);

  function convert(piece: Piece): Node {
    const start = placeOf(piece.start);
    switch (piece.type) {
      case 'Literal':
        if (typeof piece.value === 'string') return textNode(piece.value, start);
        return copy(piece, typeof piece.value === 'number' ? 'NumericLiteral' : 'NullLiteral');
      case 'Property':
        return copy(piece, 'ObjectProperty');
      case 'ChainExpression':
      case 'MustacheTag':
      case 'AttributeShorthand':
        return all(piece.expression)[0];
      case 'Spread':
        return spreadNode(all(piece.expression)[0]);
      case 'Attribute': {
        const parts = [piece.value].flat().filter(isPiece);
        const values = parts.map((part) =>
          part.type === 'Text' ? textNode(String(part.data), placeOf(part.start)) : convert(part),
        );
        return attributeNode(String(piece.name), values.length === 1 ? values[0] : blockNode(values));
      }
      case 'InlineComponent':
        return elementNode(
          String(piece.name),
          all(piece.attributes),
          all([piece.expression, piece.children].flat()),
          start,
        );
      case 'EachBlock':
        return blockNode([...all([piece.expression, piece.else]), scopeNode(all(piece.context), all(piece.children))]);
      case 'SnippetBlock':
        return scopeNode(all(piece.parameters), all(piece.children));
      default:
        return copy(piece, piece.type);
    }
  }

  function copy(piece: Piece, type: string): Node {
    const node: Record<string, unknown> = {};
    for (const [field, value] of Object.entries(piece)) {
      if (Array.isArray(value)) node[field] = value.map((item) => (isPiece(item) ? convert(item) : null));
      else node[field] = isPiece(value) ? convert(value) : value;
    }
    return Object.assign(node, { type, loc: { start: placeOf(piece.start) } }) as unknown as Node;
  }

  return all;
}

export function loadSvelte(): ((text: string) => Component) | undefined {
  if (!findTool(COMPILER)) return undefined;
  const compiler = loadTool<Compiler>(COMPILER);
  return (text) => {
    // A style may be in a language that only the app's preprocessor reads.
    const unstyled = text.replace(/(?<=^<style\b[^>]*>).*?(?=<\/style>)/gms, (style) => style.replace(/./g, ' '));
    const { module, instance, html } = compiler.parse(unstyled);
    const pieces = [module?.content.body, instance?.content.body, html].flat();
    return { program: blockNode(converter(placesIn(text))(pieces)) };
  };
}
