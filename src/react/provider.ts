import type { ReactElement, ReactNode } from 'react';
import * as React from 'react';
import type { BoundCatalog } from '../translate/catalog/catalog.js';
import { reported } from '../translate/catalog/reported.js';
import { type LocaleRequest, toHeader } from '../translate/catalog/requests.js';
import type { AnyMessages } from '../translate/catalog/types.js';
import { contextOf, type Provided, type SetLocale, type Tags } from './context.js';
import { suspendUntilLoaded } from './loading.js';

export interface CatalogProviderProps<Messages = AnyMessages> {
  catalog: BoundCatalog<Messages>;
  /** Without it, the catalog's current locale. With it, the catalog is left as it is, so that requests can share one. */
  locale?: LocaleRequest;
  /** For every message below it, in `Trans` and in `t.rich`. */
  tags?: Tags;
  children?: ReactNode;
}

/** One stretch of time in which `locale` stays the same. A switch that began in an earlier one is void. */
interface Period {
  readonly asked: string | undefined;
  /** Counts the switches, of which the last one wins. */
  switches: number;
}

export function CatalogProvider<Messages>(props: CatalogProviderProps<Messages>): ReactElement {
  const catalog = props.catalog as unknown as BoundCatalog;
  const asked = props.locale == null ? undefined : toHeader(props.locale);
  const outer = React.useContext(contextOf());
  const [lasting] = React.useState<Provided['lasting'] & { hasMounted?: boolean }>({ scopes: new Set() });
  lasting.tags = Object.assign({}, outer?.lasting.tags, props.tags);

  let [state, setState] = React.useState({ period: { asked, switches: 0 } as Period, shown: asked });
  if (state.period.asked !== asked) {
    const isReady = asked === undefined || catalog.isLoaded(asked, Array.from(lasting.scopes));
    state = { period: { asked, switches: 0 }, shown: isReady ? asked : state.shown };
    setState(state);
  }
  const { period, shown } = state;
  const current = React.useMemo(() => (shown === undefined ? catalog.t : catalog.translator(shown)), [catalog, shown]);
  if (!lasting.hasMounted) suspendUntilLoaded(catalog, current.locale, []);

  const subscribe = React.useMemo(() => catalog.subscribe.bind(catalog), [catalog]);
  const revisionOf = (): string => current.revision;
  const revision = React.useSyncExternalStore(subscribe, revisionOf, revisionOf);

  const setLocale = React.useCallback<SetLocale>(
    (request) => {
      const turn = ++period.switches;
      const next = toHeader(request);
      const show = (): void =>
        setState((old) => (old.period === period && period.switches === turn ? { period, shown: next } : old));
      const loading = asked === undefined ? catalog.use(next) : catalog.load(next).then(show);
      return reported(catalog, catalog.translator(next).locale, loading);
    },
    [catalog, period],
  );
  React.useEffect(() => {
    if (shown !== asked) setLocale(asked);
  }, [period]);

  // The app may set the catalog's locale without loading it.
  React.useEffect(() => {
    const { locale } = current;
    if (lasting.hasMounted && !catalog.isLoaded(locale)) reported(catalog, locale, catalog.load(locale));
    lasting.hasMounted = true;
  }, [revision, current]);

  const t = React.useMemo(() => current.scope(''), [revision, current]);
  const value = React.useMemo(() => ({ catalog, t, setLocale, lasting }), [t, setLocale, props.tags, outer]);
  return React.createElement(contextOf().Provider, { value }, props.children);
}
