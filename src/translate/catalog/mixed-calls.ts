import type { Features } from '../message/scope.js';
import { spellingIn } from './bundle.js';
import type { TextBundle } from './text-bundle.js';

type Translate = NonNullable<Features['translate']>;

/** For a catalog in several syntaxes: a message is called as its own syntax is. `otherwise` takes a key that has none. */
export function bySyntax(otherwise: Translate): Translate {
  return (call, reading) => {
    for (const bundle of reading.chain as readonly TextBundle[]) {
      const found = spellingIn(bundle, call.prefix + call.key, reading.settings.defaultNamespace);
      const entry = found && bundle.entryOf(found);
      if (entry) return (entry.source.syntax.feature?.translate || ((own) => reading.answer(own)))(call, reading);
    }
    return otherwise(call, reading);
  };
}
