import * as React from 'react';
import type { InScope, RegisteredMessages, ScopeName, Translator } from '../translate/catalog/types.js';
import { type Provided, type SetLocale, useProvided } from './context.js';
import { suspendUntilLoaded } from './loading.js';
import { scoped } from './rich.js';

/** Waits for the group of a scope or key. For the locale itself the provider waits, or keeps showing the old one. */
function waitForGroup({ catalog, t, lasting }: Provided, scope: string): void {
  if (catalog.isLoaded(t.locale)) suspendUntilLoaded(catalog, t.locale, [scope]);
  lasting.scopes.add(scope);
}

/** The provider's translator. With a scope, it waits until the group that holds it has arrived. */
export function useTranslator<Messages = RegisteredMessages>(): Translator<Messages>;
export function useTranslator<Group extends string>(
  scope: ScopeName<RegisteredMessages, Group>,
): InScope<RegisteredMessages, Group>;
export function useTranslator<Messages, Group extends string>(
  scope: ScopeName<Messages, Group>,
): InScope<Messages, Group>;
export function useTranslator(scope = ''): unknown {
  return useScoped(scope, scope);
}

export function useScoped(scope: string, awaited: string | undefined): Translator {
  const provided = useProvided();
  const { t, lasting } = provided;
  // Once it has arrived, a group stays, so this is asked only when the texts are new.
  React.useMemo(() => awaited && waitForGroup(provided, awaited), [t, awaited]);
  return React.useMemo(() => scoped(t, scope, lasting), [t, scope]);
}

export function useLocale(): [locale: string, setLocale: SetLocale] {
  const { t, setLocale } = useProvided();
  return [t.locale, setLocale];
}
