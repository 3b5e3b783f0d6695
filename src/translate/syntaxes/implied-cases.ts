import type { Case, Choice, Message } from '../message/model.js';

const implied = /* @__PURE__ */ new WeakSet<Case>();

/** A case that nobody wrote, but that the library's way to choose amounts to. `check` does not call it unreachable. */
export function impliedCase(keyword: string, message: Message | null): Case {
  const added: Case = [keyword, message];
  implied.add(added);
  return added;
}

export const isImplied = (own: Case): boolean => implied.has(own);

/** Stands where a plural has no case at all. A rule with no forms fails for every count, so the next locale answers. */
export function noCase({ name }: Choice): Message {
  return [{ kind: 'rule', name, rule: 'n', cases: [], absent: [] }];
}

export function isNoCase(message: Message | null | undefined): boolean {
  const first = message?.[0];
  return typeof first === 'object' && first.kind === 'rule' && !first.cases.length;
}
