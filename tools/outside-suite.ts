import { describe, test } from 'vitest';

declare module 'vitest' {
  interface TaskMeta {
    /** On the stand-in for an outside suite that did not run: what would make it run. */
    checkoutAdvice?: string;
  }
}

interface OutsideSuite {
  title: string;
  /** The environment variable that names the checkout */
  variable: string;
  /** On GitHub, as `owner/name` */
  repository: string;
}

/** Defines the tests of a suite that is not part of this repository. Without its checkout, the run lists it as not run. */
export function outsideSuite({ title, variable, repository }: OutsideSuite, define: (checkout: string) => void): void {
  const checkout = process.env[variable];
  if (checkout) describe(title, () => define(checkout));
  else test.skip(title, { meta: { checkoutAdvice: `set ${variable} to a checkout of ${repository}` } }, () => {});
}
