import { enforceLimit, Fault } from '../../message/error.js';
import { MAX_NESTING } from '../../message/limits.js';
import type { Message, Opaque } from '../../message/model.js';
import type { Syntax } from '../../message/syntax.js';
import { createFeature, type Library } from './render.js';

function useOf(name: string | undefined): Opaque['variables'][number]['type'] {
  if (/^(number|integer|percent|offset|currency|unit)$/.test(name as string)) return 'number';
  return /^(date|time|datetime)$/.test(name as string) ? 'date' : undefined;
}

function parse({ core }: Library, text: string): Message {
  let message: ReturnType<typeof core.parseMessage>;
  try {
    message = core.parseMessage(text);
    core.validate(message);
  } catch (thrown) {
    const { message: reason, start } = thrown as { message: string; start?: number };
    throw new Fault('Invalid MessageFormat 2: ' + reason.replace(/ at \d+$/, ''), Math.max(0, start || 0));
  }
  const { declarations } = message;
  if (message.type === 'message' && !declarations.length && message.pattern.every((part) => typeof part === 'string'))
    return message.pattern as string[];
  const variables = new Map<string, Opaque['variables'][number]>();
  const tags = new Set<string>();
  const open: string[] = [];
  const note = (name: string, type?: string): void =>
    void variables.set(name, { name, type: useOf(type) || variables.get(name)?.type });
  core.visit(message, {
    expression: ({ arg, functionRef }) => void (arg?.type === 'variable' && note(arg.name, functionRef?.name)),
    value: (value) => void (value.type === 'variable' && note(value.name)),
    pattern: () => void open.splice(0),
    markup({ kind, name }) {
      tags.add(name);
      if (kind === 'open') enforceLimit(open.push(name), MAX_NESTING, 'nested tags');
      else if (kind === 'close' && open.indexOf(name) >= 0) open.splice(open.lastIndexOf(name));
    },
  });
  for (const { type, name } of declarations) if (type === 'local') variables.delete(name);
  return [{ kind: 'opaque', text, variables: Array.from(variables.values()), tags: Array.from(tags) }];
}

/** It is handed the library, which `loadCatalog` finds only when it is asked for this syntax. */
export function createMf2(library: Library): Syntax {
  return { name: 'mf2', parse: (text) => parse(library, text), feature: createFeature(library) };
}
