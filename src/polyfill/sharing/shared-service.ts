/**
 * A service that needs a locale's import has only the locales that were imported, so it must not take the others away
 * from a sound host, or from another copy of this package.
 */

import { languagesWithoutRules, languagesWithRules } from '../../generated/language-list.js';
import { findByPrefix } from '../../intl/abstract/prefixes.js';
import { attempt } from '../../locale-data/attempt.js';
import { takesLocales } from '../../locale-data/extent.js';
import { registeredAlias, registrationsOf, registryRevision, watchRegistrations } from '../../locale-data/registry.js';
import { settings } from '../../locale-data/settings.js';
import { putService } from '../define.js';
import { languageTest } from '../host-languages.js';
import type { HostIntl, Verdict } from '../probes.js';
import type { BuiltIns, PolyfillService, ServiceWithData } from '../service.js';
import { installationOf, installations } from './installations.js';
import type { Copy, Method, Provider, ServiceClass } from './provider.js';
import { Router } from './router.js';

export function sharedService(service: ServiceWithData): PolyfillService {
  const { probe, implementation } = service;
  return {
    probe,
    implementation,
    isInstalled: (present) => installationOf(probe.name, present) !== undefined,
    install: (intl, verdict, isForced) => install(service, intl, verdict, isForced),
  };
}

function install(service: ServiceWithData, intl: HostIntl, verdict: Verdict, isForced: boolean): void {
  const { name } = service.probe;
  const builtIns = service.builtIns?.() ?? [];
  const present: unknown = attempt(() => intl[name]);
  const installation = installationOf(name, present) ?? {
    original: installations()[name] ? installations()[name]?.original : present,
    current: present,
    host:
      !takesLocales || verdict === 'faulty' ? undefined : hostProvider(present, verdict === 'sound' ? builtIns : []),
    copies: installations()[name]?.copies ?? [],
  };
  // English alone adds nothing to a sound host or to another copy, so it needs no router.
  if (!takesLocales && (verdict === 'sound' || (installation.copies.length > 0 && !installation.host))) return;
  installations()[name] = installation;
  const isNew = installation.copies.every((copy) => copy.service !== service.implementation);
  if (takesLocales && isNew) installation.copies = [thisCopy(service, builtIns)].concat(installation.copies);
  if (isForced || !takesLocales) installation.host = undefined;

  const put = (): void => {
    const { copies, host } = installation;
    const router = takesLocales && (host || copies.length > 1) ? new Router(name, copies, host) : undefined;
    const earlier = (typeof present === 'function' ? present : service.implementation) as ServiceClass;
    putService(intl, service, router && { service: router.service(earlier), method: router.builtIn.bind(router) });
    installation.current = intl[name];
  };
  const isHostAlone = (): boolean => intl[name] === installation.host?.service;
  if (takesLocales && verdict === 'sound' && isHostAlone()) {
    const hasLanguageOf = languageTest(present, () => languagesWithRules + languagesWithoutRules);
    watchRegistrations((kind, tag) => {
      if (kind !== service.dataKind || installationOf(name, present) !== installation || hasLanguageOf(tag)) return;
      if (isHostAlone()) put();
      // A library has wrapped the host's service meanwhile, as polyfills of Temporal do.
      else install(service, intl, 'sound', false);
    });
  } else if (verdict !== 'sound' || isNew) {
    put();
  }
}

function providerOf(service: unknown, builtIns: readonly BuiltIns[]): Provider {
  const methods = new Map(builtIns);
  return {
    service: service as ServiceClass,
    method: (prototype, name) => (methods.get(prototype) as Record<string, Method> | undefined)?.[name],
  };
}

/** The host's service, with its methods as they are now. */
function hostProvider(service: unknown, builtIns: readonly BuiltIns[]): Provider {
  const taken = builtIns.map(([prototype, methods]): BuiltIns => {
    const own: Record<string, unknown> = Object.create(null);
    for (const key of Object.getOwnPropertyNames(methods)) own[key] = (prototype as Record<string, unknown>)[key];
    return [prototype, own];
  });
  return providerOf(service, taken);
}

function thisCopy({ implementation, dataKind }: ServiceWithData, builtIns: readonly BuiltIns[]): Copy {
  const imported = (tag: string): string | undefined =>
    registrationsOf(dataKind).has(registeredAlias(tag) ?? tag) ? tag : undefined;
  return {
    ...providerOf(implementation, builtIns),
    settings,
    revision: registryRevision,
    importedPrefix: (baseName) => findByPrefix(baseName, imported) ?? '',
  };
}
