import type { Reporter, TestModule, Vitest } from 'vitest/node';

const ADVICE = `Tests are skipped where a program that they need is missing:
  Node 26: run \`npm run oracle\`, which needs micromamba, or set ORACLE_NODE to its path.
  The others: on Debian, \`.ci/run\` installs them. See docs/testing.md.`;

/** Lists the skipped tests at the end of a run. Under `.ci/run`, any one of them fails it, but for outside suites. */
export class SkippedTests implements Reporter {
  private isFiltered = false;

  onInit({ config }: Vitest): void {
    this.isFiltered = config.testNamePattern !== undefined;
  }

  onTestRunEnd(modules: readonly TestModule[]): void {
    if (this.isFiltered) return;
    // The tests of a suite whose set-up has failed count as skipped too, and no program would mend that.
    const skipped = modules
      .filter((module) => module.ok())
      .flatMap((module) => Array.from(module.children.allTests('skipped')));
    const outside = skipped.filter((test) => test.meta().checkoutAdvice !== undefined);
    const own = skipped.filter((test) => !outside.includes(test));
    if (outside.length > 0) {
      const lines = outside.map((test) => `  ${test.name}: ${test.meta().checkoutAdvice}`);
      console.log(['Outside suites that did not run:', ...lines, ''].join('\n'));
    }
    if (own.length === 0) return;
    const lines = own.map(({ module, fullName }) => `  ${module.relativeModuleId} > ${fullName}`);
    console.log(['Skipped:', ...lines, '', ADVICE].join('\n'));
    if (process.env.ANYINTL_REQUIRE_ENGINES) process.exitCode = 1;
  }
}
