import type { ReactElement, ReactNode } from 'react';
import * as React from 'react';
import type { Translator } from '../translate/catalog/types.js';
import type { Provided, Tags } from './context.js';

type TagFunction = (children: unknown[]) => unknown;

/** Passed one by one, children need no keys. */
export const together = (parts: unknown[]): ReactElement =>
  React.createElement(React.Fragment, null, ...(parts as ReactNode[]));

const withKeys = (parts: unknown[]): unknown[] =>
  parts.map((part, key) =>
    React.isValidElement(part) && part.key === null ? React.cloneElement(part, { key }) : part,
  );

/** A component's tags as `t.rich` takes them. */
export function toFunctions(tags: Tags = {}): Record<string, TagFunction> {
  const functions: Record<string, TagFunction> = Object.create(null);
  for (const name of Object.keys(tags)) {
    const tag = (tags as Exclude<Tags, readonly unknown[]>)[name];
    functions[name] = (children) =>
      typeof tag === 'function'
        ? tag(children[1] === undefined && typeof children[0] === 'string' ? children[0] : together(children))
        : React.cloneElement(tag, undefined, ...(children as ReactNode[]));
  }
  return functions;
}

/** A translator for a scope, whose `rich` knows the provider's tags and gives each element a key. */
export function scoped(parent: Translator, name: string, lasting: Provided['lasting']): Translator {
  const t = parent.scope(name);
  const rich = (key: string, values?: object, given?: object): unknown[] => {
    const tags = Object.assign(toFunctions(lasting.tags), given);
    const own = Object.assign({}, values, given) as Record<string, unknown>;
    for (const tag of Object.keys(own))
      if (typeof own[tag] === 'function') tags[tag] = (children) => (own[tag] as TagFunction)(withKeys(children));
    return withKeys(t.rich(key, values, tags));
  };
  return Object.assign(parent.scope(name), { rich, scope: (inner: string) => scoped(t, inner, lasting) });
}
