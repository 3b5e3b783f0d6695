import type { Node } from '@babel/types';
import type { SFCTemplateBlock } from 'vue/compiler-sfc';
import { findTool, loadTool } from '../../peers.js';
import type { Parse, Start } from '../tree.js';
import {
  attributeNode,
  blockNode,
  type Component,
  elementNode,
  nameNode,
  type Place,
  scopeNode,
  spreadNode,
  textNode,
} from './nodes.js';

type Compiler = typeof import('vue/compiler-sfc');
type Child = NonNullable<SFCTemplateBlock['ast']>['children'][number];
type Tag = Extract<Child, { props: unknown; tag: string }>;
type Directive = Extract<Tag['props'][number], { modifiers: unknown }>;
type Code = NonNullable<Directive['exp']>;
type Location = Child['loc'];

const placeOf = ({ start }: Location): Place => ({ line: start.line, column: start.column - 1 });

/** `shift` is the length of what is put before the code. */
function startOf({ start }: Location, shift = 0): Start {
  return { startIndex: start.offset - shift, startLine: start.line, startColumn: start.column - 1 - shift };
}

const contentOf = (code: Code): string => ('content' in code ? code.content : code.loc.source);
const camelCase = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** Turns the compiler's tree of a template into nodes. */
class Template {
  constructor(private readonly parse: (text: string, start: Start) => Node[]) {}

  nodesOf(child: Child): Node[] {
    if ('props' in child && 'tag' in child) return [this.tag(child)];
    const isInterpolation = 'content' in child && typeof child.content === 'object' && 'isStatic' in child.content;
    return isInterpolation ? [this.expression(child.content as Code) ?? []].flat() : [];
  }

  private tag({ tag, props, children, loc }: Tag): Node {
    const attributes: Node[] = [];
    const outer: Node[] = [];
    let inner = children.flatMap((child) => this.nodesOf(child));
    let loopNames: Node[] | undefined;
    for (const prop of props) {
      if (!('modifiers' in prop)) {
        attributes.push(
          attributeNode(camelCase(prop.name), prop.value && textNode(prop.value.content, placeOf(prop.value.loc))),
        );
        continue;
      }
      const { name, arg, exp } = prop;
      const bound = name === 'bind' && arg ? camelCase(contentOf(arg)) : undefined;
      // `:id` alone is short for `:id="id"`.
      const code = exp ?? (bound && /^\w+$/.test(bound) ? ({ ...arg, content: bound } as Code) : undefined);
      if (!code) continue;
      if (name === 'slot') inner = [scopeNode(this.parameters(contentOf(code), code), inner)];
      else if (name === 'on' && contentOf(code).includes(';'))
        inner.push(blockNode(this.parse(contentOf(code), startOf(code.loc))));
      else if (name === 'for') {
        const [head = '', aliases = ''] = /^\s*\(?(.*?)\)?\s+(?:in|of)\s/s.exec(contentOf(code)) ?? [];
        loopNames = this.parameters(aliases, code);
        outer.push(
          ...[this.expression(code, head.replace(/\S/g, ' ') + contentOf(code).slice(head.length)) ?? []].flat(),
        );
      } else {
        const value = this.expression(code);
        attributes.push(
          value && name === 'bind' && !arg ? spreadNode(value) : attributeNode(bound ?? `v-${name}`, value),
        );
      }
    }
    const element = elementNode(tag === 'trans' ? 'Trans' : tag, attributes, inner, placeOf(loc));
    return loopNames ? blockNode([...outer, scopeNode(loopNames, [element])]) : element;
  }

  private expression(code: Code, text = contentOf(code)): Node | undefined {
    const [statement] = text.trim() ? this.parse(`(${text}\n)`, startOf(code.loc, 1)) : [];
    return statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  }

  private parameters(text: string, code: Code): Node[] {
    const arrow = this.expression(code, `(${text}) => 0`);
    return arrow?.type === 'ArrowFunctionExpression' ? arrow.params : [];
  }
}

/** Vue 2 has a module of the same name, with other functions. */
export function loadVue(parse: Parse): ((text: string) => Component) | undefined {
  const compiler = ['vue/compiler-sfc', '@vue/compiler-sfc']
    .filter(findTool)
    .map((name) => loadTool<Compiler>(name))
    .find(({ version }) => Number.parseInt(version, 10) >= 3);
  if (!compiler) return undefined;
  return (text) => {
    // Its own parse of each expression would go unused.
    const options = { sourceMap: false, templateParseOptions: { prefixIdentifiers: false } };
    const { descriptor, errors } = compiler.parse(text, options);
    const { script, scriptSetup, template, customBlocks } = descriptor;
    if (errors.length) throw errors[0];
    if (template?.lang && template.lang !== 'html') throw new Error(`Its template is in ${template.lang}`);
    const scripts = [script, scriptSetup].flatMap((block) =>
      block ? parse(`script.${block.lang ?? 'js'}`, block.content, startOf(block.loc)).body : [],
    );
    const markup = new Template((code, start) => parse('template.ts', code, start).body);
    const nodes = template?.ast?.children.flatMap((child) => markup.nodesOf(child)) ?? [];
    const hasOwnMessages = customBlocks.some(({ type }) => type === 'i18n');
    // A `t` that no script declares is a prop, or comes from `setup()`, and so may have a scope.
    const program = scopeNode([nameNode('t')], [...scripts, ...nodes]);
    return { program, hasOwnMessages, unparsed: customBlocks.map(({ loc }) => loc.source).join('\n') };
  };
}
