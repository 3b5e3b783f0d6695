import { bundleApp } from '../tools/bundle.js';
import { runOn } from './engines.js';
import { leastTimes, type Times } from './passes.js';
import { figure, geometricMean, printTable } from './table.js';

const OURS = ['anyintl', 'on the host'];
const PEERS = ['i18next', 'intl-messageformat', '@messageformat/core'];

async function timeInOwnProcess(library: string): Promise<Times> {
  const source = `
    import { timeLibrary } from './bench/message-workloads.js';
    print(JSON.stringify(timeLibrary(${JSON.stringify(library)})));`;
  return runOn('V8', await bundleApp(source));
}

/** Times the catalog beside other message libraries, each in a process of its own. They use V8's native Intl. */
export async function compareMessages(): Promise<void> {
  const libraries = [...OURS, ...PEERS];
  const least = await leastTimes(libraries.map((library) => () => timeInOwnProcess(library)));
  const times = Object.fromEntries(libraries.map((library, index) => [library, least[index]]));
  const workloads = Object.keys(times.anyintl);
  const ratio = (workload: string): number =>
    Math.min(...PEERS.map((peer) => times[peer][workload])) / times.anyintl[workload];
  const rows = workloads.map((workload) => [
    workload,
    ...libraries.map((library) => figure(times[library][workload])),
    figure(ratio(workload)),
  ]);
  const mean = ['geometric mean', ...libraries.map(() => ''), figure(geometricMean(workloads.map(ratio)))];
  printTable('Messages on V8, µs a call', ['Workload', ...libraries, 'fastest peer ÷ anyintl'], [...rows, mean]);
}
