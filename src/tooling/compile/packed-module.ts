import { PACKED_FORMAT } from '../../translate/catalog/compiled-format.js';
import type { PackedMessage } from '../../translate/catalog/unpack.js';
import { RUNTIME } from './imports.js';
import { literal, propertyName, terse } from './literal.js';
import type { Messages } from './lower.js';
import { Packer } from './pack.js';

export interface ModulePlan {
  messages: Messages;
  /** By the locale that they are written in. */
  fallbacks?: ReadonlyMap<string, Messages>;
  /** The file of each group. */
  groups?: ReadonlyMap<string, string>;
  imports?: readonly string[];
}

type Member = readonly [key: string, message: PackedMessage];

/** Each key has a line of its own, so that a change of one message is a change of one line. Indentation would cost bytes. */
function nested(members: readonly Member[]): string {
  const keys = new Set(members.map(([key]) => key));
  const byHead = new Map<string, Member[]>();
  for (const member of members) {
    const [head] = member[0].split('.', 1);
    const id = keys.has(head) ? member[0] : head;
    if (!byHead.get(id)?.push(member)) byHead.set(id, [member]);
  }
  const lines = Array.from(byHead, ([head, inner]) =>
    inner.length === 1
      ? `${propertyName(inner[0][0])}:${terse(inner[0][1])}`
      : `${propertyName(head)}:${nested(inner.map(([key, message]) => [key.slice(head.length + 1), message]))}`,
  );
  return `{${lines.join(',\n')}}`;
}

const objectOf = <Value>(map: ReadonlyMap<string, Value>, write: (value: Value) => string): string =>
  `{${Array.from(map, ([name, value]) => `${propertyName(name)}:${write(value)}`).join(',\n')}}`;

export function packedModule({ messages, fallbacks, groups, imports = [] }: ModulePlan): string {
  const packer = new Packer([messages, ...(fallbacks?.values() ?? [])]);
  const write = (own: Messages): string => nested([...packer.pack(own)]);
  const members = [
    `messages:${write(messages)}`,
    ...(fallbacks?.size ? [`fallbacks:${objectOf(fallbacks, write)}`] : []),
    ...(groups ? [`groups:${objectOf(groups, (file) => `()=>import(${literal('./' + file)})`)}`] : []),
  ];
  const head = imports.map((path) => `import "${path}";\n`).join('');
  const body = [`format: ${PACKED_FORMAT}`, `shapes:${terse(packer.shapes)}`, ...members].join(',\n');
  return `${head}import { unpack } from "${RUNTIME}";\nexport default unpack({${body}});\n`;
}
