import type { Context, ReactElement, ReactNode } from 'react';
import * as React from 'react';
import type { BoundCatalog } from '../translate/catalog/catalog.js';
import type { LocaleRequest } from '../translate/catalog/requests.js';
import type { Translator } from '../translate/catalog/types.js';

/** Loads first. It resolves to false if that failed, in which case the language stays as it was. */
export type SetLocale = (request: LocaleRequest) => Promise<boolean>;

type Tag = ReactElement | ((children: ReactNode) => ReactNode);

/** By name, or in a list for numbered tags. An element gets the tag's content as its children. */
export type Tags = Readonly<Record<string, Tag>> | readonly Tag[];

export interface Provided {
  readonly catalog: BoundCatalog;
  /** Another one whenever its texts are new, which tells memoized code. */
  readonly t: Translator;
  readonly setLocale: SetLocale;
  /** What lasts from one render to the next: the latest tags, and the scopes that were used below the provider. */
  readonly lasting: { tags?: Tags; readonly scopes: Set<string> };
}

let context: Context<Provided | undefined> | undefined;

/** Made on first use, since the React of server components has no contexts, and must be able to import this. */
export function contextOf(): Context<Provided | undefined> {
  context ||= React.createContext<Provided | undefined>(undefined);
  return context;
}

export function useProvided(): Provided {
  const provided = React.useContext(contextOf());
  if (!provided) throw new Error('anyintl/react needs a <CatalogProvider> above this component');
  return provided;
}
