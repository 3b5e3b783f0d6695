/** Every element is made here, and strings become text nodes: nothing typed is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

export function find<Found extends HTMLElement>(selector: string): Found {
  const node = document.querySelector<Found>(selector);
  if (node === null) throw new Error(`The page has no ${selector}`);
  return node;
}
