import { createTextVNode, Fragment, h, type SetupContext, type VNode, type VNodeChild } from 'vue';
import type { MessageProps, RegisteredMessages } from '../translate/catalog/types.js';
import { useGroup } from './composables.js';

export type TransProps<K extends string = string, Messages = RegisteredMessages> = { id: K } & MessageProps<
  Messages,
  K
>;

type Slots = Record<string, (scope: { children: VNode }) => VNodeChild>;

function textOf(node: unknown): string {
  if (Array.isArray(node)) return node.map(textOf).join('');
  return typeof node === 'object' && node ? textOf((node as VNode).children) : typeof node === 'string' ? node : '';
}

/** One node, which a template can show as `{{ children }}`, or with its elements as `<component :is="children" />`. */
function toChildren(parts: unknown[]): VNode {
  const text = textOf(parts);
  const node = parts.every((part) => typeof part === 'string') ? createTextVNode(text) : h(Fragment, parts as VNode[]);
  return Object.assign(node, { toString: () => text });
}

/** A message with elements in it. Each slot stands for the tag of its name. */
export const Trans = {
  name: 'Trans',
  props: ['id', 'defaultMessage', 'values'],
  setup(props: { id: string; defaultMessage?: string; values?: object }, { slots }: SetupContext): () => unknown {
    const t = useGroup('', props.id);
    return () => {
      const tags: Record<string, (children: unknown[]) => unknown> = Object.create(null);
      for (const name of Object.keys(slots)) tags[name] = (parts) => slots[name]?.({ children: toChildren(parts) });
      return t.rich({ id: props.id, defaultMessage: props.defaultMessage }, props.values, tags);
    };
  },
} as unknown as new <K extends string>(
  props: TransProps<K>,
) => { $props: TransProps<K>; $slots: Slots };
