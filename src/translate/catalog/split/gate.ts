import { Fault } from '../../message/error.js';
import type { Message } from '../../message/model.js';
import { asOutput } from '../../message/parts/value.js';
import type { Feature, Render, Scope } from '../../message/scope.js';
import { type Bundle, spellingIn } from '../bundle.js';
import type { Fetch } from '../catalog.js';
import type { Downloads } from './downloads.js';
import { REST } from './groups.js';

/** Stands for a message whose group has not arrived. */
interface Awaited {
  kind: 'awaited';
  key: string;
  start(): void;
}

function compileAwaited({ key, start }: Awaited, { reading, report }: Scope): Render {
  return () => {
    start();
    report(new Fault('Its group has not arrived: name it in catalog.use or useTranslator', undefined, 'not-loaded'));
    return asOutput(key, reading.mode);
  };
}

export const awaiting = { parts: { awaited: compileAwaited } } as Feature;

export interface GateOptions {
  readonly defaultNamespace: string;
  readonly impliedPrefixes?: readonly string[];
  /** Runs a fetch that nobody waits for. */
  start(fetch: Fetch, locale: string): void;
}

/** It comes before a reader's locales, and answers for each key that may be in a group which has not arrived. */
export function createGate(chain: readonly Bundle[], downloads: Downloads, options: GateOptions): Bundle {
  const { defaultNamespace, impliedPrefixes = [], start } = options;
  const { locale } = chain[0];
  const modules = downloads.modulesFor(chain);
  const groupsOf = (key: string): string[] => {
    const own = downloads.groupOf(key);
    const mayBeElsewhere =
      own === REST &&
      impliedPrefixes.length > 0 &&
      !key.startsWith(defaultNamespace + '.') &&
      !chain.some((bundle) => spellingIn(bundle, key));
    return [own].concat(mayBeElsewhere ? impliedPrefixes.map((prefix) => downloads.groupOf(prefix + key)) : []);
  };
  const fetchFor = (key: string): void => {
    const groups = groupsOf(key);
    for (const group of groups) downloads.asked.add(group);
    for (const fetch of downloads.missing(modules, groups)) start(fetch, locale);
  };
  // A gate lasts only until the next group arrives.
  const awaited = new Map<string, boolean>();
  const isAwaited = (group: string): boolean => {
    if (!awaited.has(group)) awaited.set(group, downloads.missing(modules, [group]).length > 0);
    return awaited.get(group) as boolean;
  };
  return {
    locale,
    revision: modules.reduce((count, { arrived }) => count + arrived.size, 0),
    keys: () => [],
    has: (key) => groupsOf(key).some(isAwaited),
    message: (key) => [{ kind: 'awaited', key, start: () => fetchFor(key) }] as unknown as Message,
  };
}
