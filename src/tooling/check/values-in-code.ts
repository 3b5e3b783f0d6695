import { conventionsOf } from '../../project/syntaxes/conventions.js';
import type { Entry } from '../../translate/catalog/text-bundle.js';
import { advance, type Place, startOfHtml } from '../../translate/message/html-place.js';
import { wouldRun } from '../../translate/message/markup.js';
import type { Message } from '../../translate/message/model.js';
import type { MessageFinding } from './finding.js';
import type { Outline } from './outline.js';

/** The text values that stand in a handler, a script or the like. Each case of a choice goes on from the same place. */
export function* valuesInCode(entry: Entry, { message, values }: Outline): Generator<MessageFinding> {
  function* visit(parts: Message, place: Place): Generator<MessageFinding> {
    for (const part of parts) {
      if (typeof part === 'string') advance(place, part);
      else if (part.kind === 'tag') yield* visit([part.open, ...part.children, part.close], place);
      else if ('cases' in part) {
        const start = { ...place };
        for (const [, inner] of part.cases) yield* visit(inner ?? [], Object.assign(place, start));
      } else {
        if (part.kind === 'value' && !values.get(part.name)?.uses.has('number') && wouldRun(place, 'text')) {
          const where = place.state === '!' ? `<${place.tag}>` : place.attribute;
          const reason = `${conventionsOf(entry).placeholder(part.name)} stands in ${where}, where text would run as code`;
          yield {
            code: 'placeholder',
            key: entry.key,
            offset: part.offset,
            message: `${reason}: t.html leaves it out`,
          };
        }
        advance(place, '0');
      }
    }
  }
  if (entry.text.includes('<')) yield* visit(message, startOfHtml());
}
