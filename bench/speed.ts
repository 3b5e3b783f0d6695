import { readdirSync } from 'node:fs';
import { bundleApp } from '../tools/bundle.js';
import type { Panel } from './chart.js';
import { ALL_SERVICES, type Contender, setUp } from './contenders.js';
import { type Engine, runOn } from './engines.js';
import { leastTimes, type Times } from './passes.js';
import { figure, geometricMean, printTable } from './table.js';
import { BENCH_LOCALES } from './workload.js';

/** Times every workload in `workloads/` whose name holds `filter`, beside the peers that `engine` has. */
export async function compareSpeed(engine: Engine, filter: string, withPeers: boolean): Promise<Panel> {
  const peers: Contender[] = !withPeers ? [] : engine === 'V8' ? ['native', 'FormatJS'] : ['FormatJS'];
  const contenders: Contender[] = ['anyintl', ...peers];
  const [ours, ...theirs] = await leastTimes(
    contenders.map((contender) => () => timeWorkloads(engine, contender, filter)),
  );

  const names = Object.keys(ours);
  const ratio = (times: Times, name: string): number => times[name] / ours[name];
  const rows = names.map((name) => [
    name,
    figure(ours[name]),
    ...theirs.flatMap((times) => [figure(times[name]), figure(ratio(times, name))]),
  ]);
  const means = theirs.flatMap((times) => ['', figure(geometricMean(names.map((name) => ratio(times, name))))]);
  const header = ['Workload', 'anyintl', ...peers.flatMap((peer) => [peer, 'ratio'])];
  printTable(`${engine}, µs a call`, header, [...rows, ['geometric mean', '', ...means]]);
  const compared = names.filter((name) => theirs[0]?.[name] !== undefined);
  return {
    title: `${engine}: times faster than ${peers[0] === 'native' ? 'native ICU' : peers[0]}`,
    ratios: new Map(compared.map((name) => [name, ratio(theirs[0], name)])),
  };
}

async function timeWorkloads(engine: Engine, contender: Contender, filter: string): Promise<Times> {
  const files = readdirSync(new URL('workloads', import.meta.url)).sort();
  const skipped = [contender === 'FormatJS' && 'workload.lacksFormatJs', engine !== 'V8' && 'workload.onlyOnV8'];
  const source = `
    ${setUp(contender, ALL_SERVICES, BENCH_LOCALES)}
    import { measure } from './bench/measure.js';
    ${files.map((file, index) => `import workloads${index} from './bench/workloads/${file}';`).join('\n')}
    const times = {};
    for (const workload of [].concat(${files.map((_, index) => `workloads${index}`)})) {
      if (${skipped.join(' || ')} || !workload.name.includes(${JSON.stringify(filter)})) continue;
      times[workload.name] = measure(workload.prepare());
    }
    print(JSON.stringify(times));`;
  return runOn(engine, await bundleApp(source));
}
