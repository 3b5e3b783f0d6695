import { bundleApp, importsOf } from '../tools/bundle.js';
import { BUDGET_HEADER, type Budgeted, budgetCells } from './budget.js';
import { gzippedKilobytes } from './compiled-size.js';
import { type Engine, runOn } from './engines.js';
import { leastTimes } from './passes.js';
import { figure, geometricMean, printTable } from './table.js';

/** What goes before the name of each package. */
const OURS = 'anyintl/';
const ORIGINAL = '';

export const STAND_IN_SIZE: Budgeted = { budget: 22.3, target: 19 };

/** The instance, with a provider, a hook and a component. */
export function standInKilobytes(start = OURS): Promise<number> {
  return gzippedKilobytes(`export { default } from '${start}i18next';
    export { I18nextProvider, initReactI18next, Trans, useTranslation } from '${start}react-i18next';`);
}

/** An engine with no Intl gets this package's, for both libraries. */
function scriptFor(engine: Engine, start: string): Promise<string> {
  const polyfills = ['anyintl/polyfill/number-format', 'anyintl/polyfill/plural-rules', 'anyintl/locale/de'];
  return bundleApp(`${engine === 'V8' ? '' : importsOf(polyfills)}
    import i18next from '${start}i18next';
    import { timeLibrary } from './bench/i18next-workloads.js';
    print(JSON.stringify(timeLibrary(i18next)));`);
}

export async function compareWithI18next(engines: readonly Engine[]): Promise<void> {
  for (const engine of engines) {
    const scripts = await Promise.all([OURS, ORIGINAL].map((start) => scriptFor(engine, start)));
    const [ours, original] = await leastTimes(scripts.map((script) => () => runOn(engine, script)));
    const workloads = Object.keys(ours);
    const ratio = (workload: string): number => original[workload] / ours[workload];
    printTable(
      `In place of i18next on ${engine}, µs a call`,
      ['Workload', 'anyintl/i18next', 'i18next', 'i18next ÷ anyintl'],
      [
        ...workloads.map((name) => [name, figure(ours[name]), figure(original[name]), figure(ratio(name))]),
        ['geometric mean', '', '', figure(geometricMean(workloads.map(ratio)))],
      ],
    );
  }
  const kilobytes = await standInKilobytes();
  printTable(
    'i18next with react-i18next, in KB, minified and gzipped',
    ['anyintl', ...BUDGET_HEADER, 'The originals'],
    [[figure(kilobytes), ...budgetCells(STAND_IN_SIZE, kilobytes), figure(await standInKilobytes(ORIGINAL))]],
  );
}
