import type { Translator } from '../translate/catalog/types.js';

type Method = (...args: unknown[]) => unknown;

/**
 * A translator for one scope that asks for `current` on each use, so that Vue sees the dependency. While `isWaiting`, its
 * messages are blank. `extras` are more members.
 */
export function follow(
  current: () => Translator,
  scope: string,
  isWaiting = (): boolean => false,
  extras: Record<string | symbol, unknown> = {},
): Translator {
  let parent: Translator;
  let own: Translator;
  const latest = (): Translator => {
    if (parent !== current()) own = current().scope(scope);
    parent = current();
    return own;
  };
  const call = (name: string, args: unknown[]): unknown => {
    const t = latest();
    if (name === 'scope') return follow(latest, args[0] as string, isWaiting);
    if (name !== 'has' && isWaiting())
      return name === 'rich' ? [] : Array.isArray(args[0]) ? args[0].map(() => '') : '';
    return ((name ? t[name as 'html'] : t) as Method)(...args);
  };
  return new Proxy((...args: unknown[]) => call('', args), {
    get(target, name) {
      if (/^(html|rich|has|scope)$/.test(String(name))) return (...args: unknown[]) => call(name as string, args);
      return extras[name] || Reflect.get(/^(locale|dir|revision)$/.test(String(name)) ? latest() : target, name);
    },
  }) as Translator;
}
