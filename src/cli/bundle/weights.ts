import { gzipSync } from 'node:zlib';
import type { Metafile } from 'esbuild';
import { printable } from '../terminal.js';
import { SERVICES, type Selection } from './selection.js';

export interface Script {
  readonly text: string;
  /** Bytes by the name of a part. */
  readonly parts: Map<string, number>;
}

const NOTABLE_SHARE = 0.1;

/** The first pattern that matches a module's path names its part. */
const PARTS: readonly (readonly [RegExp, string])[] = [
  [/^locale\/([^/]+)\/.*/, 'locale $1'],
  [/^packs\/[^/]+\/(.+)\.js$/, 'locale $1'],
  [/^dictionary\/(.+)\.js$/, 'dictionary $1'],
  [/^generated\/(collat|case-mapping|combining|decompositions).*/, 'collation data'],
  [/^generated\/.*-packs\.js$/, 'locale en, and what all inherit'],
  [/^generated\/time-zone.*/, 'time zones'],
  [/^(generated\/calendar-|intl\/date-time-format\/calendars\/).*/, 'calendars'],
  [/^generated\/(locale-matcher|likely-varieties).*/, 'matching of regional locales'],
  [/^generated\/segmentation.*/, 'segmentation data'],
  [/^generated\/plural-rules.*/, 'plural rules'],
  [/^generated\/(aliases|likely|locale-|language-).*/, 'language tags'],
  [/^generated\/.*/, 'other tables'],
  [new RegExp(`^intl/(${SERVICES.join('|')})/.*`), 'code of $1'],
  [/.+/, 'shared code'],
];

/** `shakenOut` is the code that was dropped after the metafile was made. */
export function weighParts(metafile: Metafile, shakenOut: number): Map<string, number> {
  const parts = new Map<string, number>();
  for (const [path, { bytesInOutput }] of Object.entries(Object.values(metafile.outputs)[0].inputs)) {
    const [pattern, name] = PARTS.find(([pattern]) => pattern.test(path)) as (typeof PARTS)[number];
    const part = path.replace(pattern, name);
    if (bytesInOutput > 0) parts.set(part, (parts.get(part) ?? 0) + bytesInOutput);
  }
  return parts.set('shared code', (parts.get('shared code') ?? 0) - shakenOut);
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} KB`;

/** A dictionary comes unasked with its locale, and may outweigh all the rest. */
export function adviseOnDictionaries({ text, parts }: Script, { services }: Selection): string | undefined {
  const bytes = [...parts].reduce((sum, [name, size]) => (name.startsWith('dictionary ') ? sum + size : sum), 0);
  if (bytes < NOTABLE_SHARE * text.length) return undefined;
  const others = services.filter((service) => service !== 'segmenter');
  const remedy = others.length > 0 ? `--services ${others.join()}` : '--locales en';
  return (
    `${kilobytes(bytes)} of this script, or ${Math.round((100 * bytes) / text.length)}%, are dictionaries, which only ` +
    `Segmenter needs, to find words in text without spaces. To leave them out, pass ${remedy}`
  );
}

export function describeWeights(file: string, { text, parts }: Script): string {
  const line = (bytes: number, name: string): string => `${kilobytes(bytes).padStart(10)}  ${name}`;
  return [
    ...[...parts].sort((a, b) => b[1] - a[1]).map(([name, bytes]) => line(bytes, name)),
    line(Buffer.byteLength(text), `${printable(file)}, ${kilobytes(gzipSync(text).length)} gzipped`),
  ].join('\n');
}
