/** One row of the benchmark. It uses the global `Intl`, which each contender provides in its own way. */
export interface Workload {
  readonly name: string;
  /** Set where FormatJS has no such service. */
  readonly lacksFormatJs?: boolean;
  /** Set where one call takes too long on an interpreter. */
  readonly onlyOnV8?: boolean;
  /** Not timed. The function that it returns is, and gets a new number on every call, to vary its input. */
  prepare(): (call: number) => unknown;
}

/** Workloads may use these locales and no others. */
export const BENCH_LOCALES = ['en', 'de', 'pl'];
