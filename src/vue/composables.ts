import { getCurrentInstance, onServerPrefetch, type Ref, shallowRef, toRef } from 'vue';
import type { LocaleRequest } from '../translate/catalog/requests.js';
import type { InScope, RegisteredMessages, ScopeName, Translator } from '../translate/catalog/types.js';
import { useBinding } from './binding.js';
import { follow } from './follow.js';

/** Awaited, it gives the translator once its messages have arrived. */
type Awaitable<T> = T & PromiseLike<T>;

/** Starts to load the group of a scope or key. A server waits for it, and until then its messages are blank. */
export function useGroup(scope: string, awaited: string): Awaitable<Translator> {
  const binding = useBinding();
  const loading = binding.load([awaited]);
  const isWaiting = shallowRef(!!loading);
  const stopWaiting = (): void => {
    isWaiting.value = false;
  };
  const loaded = Promise.resolve(loading).then(stopWaiting, stopWaiting);
  if (loading && getCurrentInstance()) onServerPrefetch(() => loaded);
  const current = (): Translator => binding.t.value;
  const then: PromiseLike<Translator>['then'] = (...handlers) =>
    loaded.then(() => follow(current, scope)).then(...handlers);
  return follow(current, scope, () => isWaiting.value, { then }) as Awaitable<Translator>;
}

/** The app's translator. Whatever calls it renders again when the language changes. */
export function useTranslator<Messages = RegisteredMessages>(): Awaitable<Translator<Messages>>;
export function useTranslator<Group extends string>(
  scope: ScopeName<RegisteredMessages, Group>,
): Awaitable<InScope<RegisteredMessages, Group>>;
export function useTranslator<Messages, Group extends string>(
  scope: ScopeName<Messages, Group>,
): Awaitable<InScope<Messages, Group>>;
export function useTranslator(scope = ''): unknown {
  return useGroup(scope, scope);
}

/** `setLocale` loads first. It resolves to false if that failed, in which case the language stays as it was. */
export function useLocale(): { locale: Readonly<Ref<string>>; setLocale(request: LocaleRequest): Promise<boolean> } {
  const binding = useBinding();
  return { locale: toRef(() => binding.t.value.locale), setLocale: (request) => binding.setLocale(request) };
}
