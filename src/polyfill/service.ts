/** The host's `Intl`, typed as if it were complete. A probe that finds otherwise may simply throw. */
export type HostIntl = typeof import('../intl/index.js');

/** A prototype, and the methods that ECMA-402 gives it. */
export type BuiltIns = readonly [prototype: object, methods: object];

/** What one entry of `anyintl/polyfill/…` installs. */
export interface PolyfillService {
  readonly name: keyof HostIntl;
  readonly implementation: unknown;
  /** The kind of data that `anyintl/locale/…` registers for it, if it needs any. */
  readonly dataKind?: string;
  builtIns?(): readonly BuiltIns[];
  /** A few cheap calls that tell a complete and correct service, built-ins included, from those known to be faulty. */
  isSound(host: HostIntl): boolean;
}
