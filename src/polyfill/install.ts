import { defineConstant, defineMethod } from '../intl/abstract/service.js';
import { hostGlobal } from '../locale-data/host.js';
import type { HostIntl, PolyfillService } from './service.js';
import { getCanonicalLocalesService } from './services/get-canonical-locales.js';

/** Installs each service that the host lacks or gets wrong, or with `force` all of them. */
export function install(services: readonly PolyfillService[], force: boolean): void {
  const intl = hostIntl();
  // All probes come first, so that none sees a host that is half replaced.
  const needed = [getCanonicalLocalesService]
    .concat(services)
    .filter((service, index) => (force && index > 0) || !passesProbe(service, intl));
  for (const { name, implementation, builtIns } of needed) {
    defineMethod(intl, name, implementation);
    if (builtIns) for (const [prototype, methods] of builtIns()) defineMethods(prototype, methods);
  }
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
  try {
    const present = intl[service.name];
    return typeof present === 'function' && (present === service.implementation || service.isSound(intl));
  } catch {
    return false;
  }
}

function defineMethods(prototype: object, methods: object): void {
  for (const name of Object.keys(methods)) defineMethod(prototype, name, (methods as Record<string, unknown>)[name]);
}
