import type { FINDING_CODES } from '../finding-codes.js';

export const CONFIG_NAME = 'anyintl.config.json';

/** The services that `compile.services` may name. */
export const DATA_SERVICES = [
  'collator',
  'date-time-format',
  'display-names',
  'duration-format',
  'list-format',
  'number-format',
  'locale',
  'plural-rules',
  'relative-time-format',
  'segmenter',
] as const;

export interface CompileConfig {
  out?: string;
  split?: boolean | readonly string[];
  skipBroken?: boolean;
  services?: readonly (typeof DATA_SERVICES)[number][];
  intl?: 'anyintl' | 'host';
  regions?: boolean;
  eager?: boolean;
}

/** What a project is: its project file and a call's flags, settled. schema.ts describes each setting. */
export interface Config {
  /** The project file, if there is one. Like every path here, it is as the process reaches it. */
  file?: string;
  locales: string;
  source?: string;
  /** Left out, it is guessed. */
  syntax?: string;
  sources?: readonly string[];
  names?: Readonly<Record<string, string>>;
  defaultNamespace?: string;
  pluralForms?: Readonly<Record<string, readonly string[]>>;
  check?: { ignore?: readonly (typeof FINDING_CODES)[number][] };
  compile?: CompileConfig;
}

const defined = <Settings extends object>(settings: Settings | undefined): Partial<Settings> =>
  Object.fromEntries(Object.entries(settings ?? {}).filter(([, value]) => value !== undefined)) as Partial<Settings>;

/** Each setting that `overrides` has wins. */
export function overridden(config: Config, overrides: Partial<Config>): Config {
  return {
    ...config,
    ...defined(overrides),
    check: { ...config.check, ...defined(overrides.check) },
    compile: { ...config.compile, ...defined(overrides.compile) },
  };
}
