import { defineConstant, defineMethod } from '../intl/abstract/service.js';
import { hostGlobal } from '../locale-data/host.js';
import { watchRegistrations } from '../locale-data/registry.js';
import type { HostIntl, PolyfillService } from './service.js';
import { getCanonicalLocalesService } from './services/get-canonical-locales.js';

/** Installs each service that the host lacks or gets wrong, or with `force` all of them. */
export function install(services: readonly PolyfillService[], force: boolean): void {
  const intl = hostIntl();
  // All probes come first, so that none sees a host that is half replaced.
  const needed = [getCanonicalLocalesService]
    .concat(services)
    .filter((service, index) => (force && index > 0) || !passesProbe(service, intl));
  for (const service of needed) put(service, intl);
  for (const service of services) replaceForMissingLocale(service, intl);
}

function put({ name, implementation, builtIns }: PolyfillService, intl: HostIntl): void {
  defineMethod(intl, name, implementation);
  if (builtIns) for (const [prototype, methods] of builtIns()) defineMethods(prototype, methods);
}

/** A sound service may still lack a language that the app imports, and would silently use another. */
function replaceForMissingLocale(service: PolyfillService, intl: HostIntl): void {
  const kept = intl[service.name] as HostIntl['Collator'];
  if (service.dataKind === undefined || kept === service.implementation) return;
  watchRegistrations(service.dataKind, (tag) => {
    const hasLocale = (): boolean => kept.supportedLocalesOf(tag, { localeMatcher: 'lookup' }).length > 0;
    if (intl[service.name] === kept && !holds(hasLocale)) put(service, intl);
  });
}

function hostIntl(): HostIntl {
  if (typeof hostGlobal.Intl !== 'object' || hostGlobal.Intl === null) {
    const intl = {};
    defineConstant(intl, Symbol.toStringTag, 'Intl');
    defineMethod(hostGlobal, 'Intl', intl);
  }
  return hostGlobal.Intl as unknown as HostIntl;
}

function passesProbe(service: PolyfillService, intl: HostIntl): boolean {
  return holds(() => {
    const present = intl[service.name];
    return typeof present === 'function' && (present === service.implementation || service.isSound(intl));
  });
}

/** A faulty host may throw at any step of a probe. */
function holds(probe: () => boolean): boolean {
  try {
    return probe();
  } catch {
    return false;
  }
}

function defineMethods(prototype: object, methods: object): void {
  for (const name of Object.keys(methods)) defineMethod(prototype, name, (methods as Record<string, unknown>)[name]);
}
