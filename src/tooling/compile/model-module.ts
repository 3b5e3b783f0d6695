import { innerMessages } from '../../project/parts.js';
import { MODEL_FORMAT } from '../../translate/catalog/compiled-format.js';
import type { Message } from '../../translate/message/model.js';
import { literal, propertyName } from './literal.js';
import type { Messages } from './lower.js';

/** Below this many characters a name would save nothing. */
const WORTH_SHARING = 40;

/** One form may be the case of several choices, and a key of its own as well. */
function repeatedIn(messages: Iterable<Message>): Set<string> {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  const visit = (message: Message): void => {
    const text = JSON.stringify(message);
    if (text.length < WORTH_SHARING) return;
    if (seen.has(text)) return void repeated.add(text);
    seen.add(text);
    for (const inner of message.flatMap(innerMessages)) visit(inner);
  };
  for (const message of messages) visit(message);
  return repeated;
}

/** The module of one locale in format 1. Each key has a line of its own, so that a change of one message is a change of few lines. */
export function modelModule(messages: Messages, imports: readonly string[]): string {
  const repeated = repeatedIn(messages.values());
  const names = new Map<string, string>();
  const constants: string[] = [];
  const nameOf = (list: readonly unknown[]): string | undefined => {
    const text = repeated.size ? JSON.stringify(list) : '';
    if (repeated.has(text) && !names.has(text)) {
      const items = list.map((item) => literal(item, nameOf));
      names.set(text, `shared${names.size + 1}`);
      constants.push(`const ${names.get(text)} = [${items.join(', ')}];\n`);
    }
    return names.get(text);
  };
  const lines = [...messages].map(([key, message]) => {
    const isText = message.every((part) => typeof part === 'string');
    return `    ${propertyName(key)}: ${literal(isText ? message.join('') : message, nameOf)},\n`;
  });
  const table = `export default {\n  format: ${MODEL_FORMAT},\n  messages: {\n${lines.join('')}  },\n};\n`;
  return [imports.map((path) => `import "${path}";\n`).join(''), constants.join(''), table].filter(Boolean).join('\n');
}
