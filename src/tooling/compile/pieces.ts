import { groupOf, REST } from '../../translate/catalog/split/groups.js';
import type { Message } from '../../translate/message/model.js';
import type { Messages } from './lower.js';
import type { Memory } from './memory.js';
import { Needs } from './needs.js';

/** The messages of one group in one locale. It stays the same object for as long as they do. */
export interface Piece {
  locale: string;
  messages: Messages;
  needs: Needs;
}

/** A piece for each group and for the rest. */
export function toPieces(
  locale: string,
  messages: Messages,
  groups: ReadonlySet<string>,
  memory: Memory,
): Map<string, Piece> {
  const byGroup = new Map([REST, ...groups].map((group) => [group, new Map<string, Message>()]));
  for (const [key, message] of messages) byGroup.get(groupOf(groups, key))?.set(key, message);
  const pieceOf = (group: string, own: Messages): Piece =>
    memory.recall(`piece ${locale} ${group}`, [groups.size ? JSON.stringify([...own]) : messages], () => ({
      locale,
      messages: own,
      needs: new Needs(own.values()),
    }));
  return new Map(Array.from(byGroup, ([group, own]) => [group, pieceOf(group, own)]));
}

/** Of each piece of a chain, the messages that its reader can get to see. */
export function shownOf(chain: readonly Piece[]): Piece[] {
  const answered = new Set<string>();
  return chain.map((piece, index) => {
    const { locale, messages, needs } = piece;
    const shown = index ? new Map([...messages].filter(([key]) => !answered.has(key))) : messages;
    for (const [key, message] of index < chain.length - 1 ? shown : [])
      if (!needs.hasGaps || !new Needs([message]).hasGaps) answered.add(key);
    return shown.size === messages.size ? piece : { locale, messages: shown, needs: new Needs(shown.values()) };
  });
}
