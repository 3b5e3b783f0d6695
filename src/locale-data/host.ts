interface HostFormatter {
  new (): { resolvedOptions(): { locale?: string; timeZone?: string } };
}

interface HostGlobal {
  Intl?: { NumberFormat?: HostFormatter; DateTimeFormat?: HostFormatter };
  navigator?: { language?: string };
  process?: { env?: Record<string, string | undefined> };
  console?: { warn?(message: string): void };
}

declare const self: unknown;
declare const global: unknown;

function findGlobal(): HostGlobal {
  if (typeof globalThis === 'object') return globalThis as HostGlobal;
  if (typeof self === 'object') return self as HostGlobal;
  return typeof global === 'object' ? (global as HostGlobal) : {};
}

export const hostGlobal = /* @__PURE__ */ findGlobal();

// Taken before a polyfill entry can put this package's classes in their place.
const HostNumberFormat = hostGlobal.Intl?.NumberFormat;
const HostDateTimeFormat = hostGlobal.Intl?.DateTimeFormat;

/** A faulty Intl may throw, and so does Deno's environment without the permission. */
function attempt(read: () => string | undefined): string | undefined {
  try {
    return read() || undefined;
  } catch {
    return undefined;
  }
}

function environmentVariable(name: string): string | undefined {
  return attempt(() => hostGlobal.process?.env?.[name]);
}

/** The host's name for its locale, unchecked. It may be a POSIX name such as `pl_PL.UTF-8`. */
export function hostLocale(): string | undefined {
  const Formatter = HostNumberFormat ?? HostDateTimeFormat;
  return (
    attempt(() => Formatter && new Formatter().resolvedOptions().locale) ??
    attempt(() => hostGlobal.navigator?.language) ??
    environmentVariable('LC_ALL') ??
    environmentVariable('LC_MESSAGES') ??
    environmentVariable('LANG')
  );
}

/** The host's name for its time zone, unchecked. */
export function hostTimeZone(): string | undefined {
  return (
    attempt(() => HostDateTimeFormat && new HostDateTimeFormat().resolvedOptions().timeZone) ??
    environmentVariable('TZ')
  );
}
