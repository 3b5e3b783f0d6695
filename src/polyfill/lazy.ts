import { attempt } from '../locale-data/attempt.js';
import { hostGlobal, installedAs } from '../locale-data/global.js';
import { LAZY_FUNCTIONS, LAZY_SERVICES, type LazyService, type ServiceName } from './lazy-services.js';
import { examine, type HostIntl, missingFrom } from './probes.js';

interface LoadPolyfillOptions {
  /** Default: all of `Intl`. */
  services?: readonly ServiceName[];
  /** For each of the app's locales, what imports its data. */
  locales?: Readonly<Record<string, () => PromiseLike<unknown>>>;
}

const hostIntl = (): HostIntl => (hostGlobal.Intl || {}) as unknown as HostIntl;
const present = ({ probe }: LazyService): unknown => attempt(() => hostIntl()[probe.name]);

/** A copy of this package is not probed: it would fail for want of the probe's locales. */
function isFaulty(service: LazyService): boolean {
  const installed = installedAs(service.probe.name);
  return !(installed && installed.current === present(service)) && examine(service.probe, hostIntl()) !== 'sound';
}

function requireService(name: ServiceName): LazyService {
  const names = Object.keys(LAZY_SERVICES);
  if (names.indexOf(name) < 0) throw new RangeError(`Invalid service '${name}': expected one of ${names.join(', ')}`);
  return LAZY_SERVICES[name];
}

/**
 * Downloads and installs the services that this engine lacks or gets wrong, and the locales that they then need. It
 * resolves to the names of the services that it installed. If a download fails, none is installed.
 */
export function loadPolyfill(options: LoadPolyfillOptions = {}): Promise<ServiceName[]> {
  return Promise.resolve().then(() => {
    const { services: names = Object.keys(LAZY_SERVICES) as ServiceName[], locales = {} } = options;
    const lackedTags = new Set<string>();
    const needed = names
      .map(requireService)
      .concat(options.services ? [] : LAZY_FUNCTIONS)
      .filter((service) => {
        const hasFault = isFaulty(service);
        const tags = service.lacks ? Object.keys(locales) : [];
        const missing = hasFault || tags.length === 0 ? tags : missingFrom(present(service), tags);
        const lacked = tags.filter((tag) => service.lacks?.(hasFault, missing.indexOf(tag) < 0));
        for (const tag of lacked) lackedTags.add(tag);
        return hasFault || lacked.length > 0;
      });
    if (needed.length === 0) return [];
    const data = Promise.all(Array.from(lackedTags, (tag) => locales[tag]()));
    const code = Promise.all(needed.map((service) => service.load()));
    return Promise.all([import('./install.js'), code, data]).then(([{ install }, loaded]) => {
      const before = names.map((name) => present(LAZY_SERVICES[name]));
      install(loaded, false);
      return names.filter(
        (name, index) => present(LAZY_SERVICES[name]) !== before[index] && names.indexOf(name) === index,
      );
    });
  });
}
