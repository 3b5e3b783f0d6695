// npm run bench -- [speed] [messages] [i18next] [start-up] [cold-start] [growth] [size] [page] [--engine V8|Hermes|QuickJS]…
//                  [--only <pattern of names>] [--no-peers] [--chart <file.svg>]
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { hasHermes } from '../tools/hermes.js';
import { compareBytecode } from './bytecode.js';
import { drawChart } from './chart.js';
import { compareColdStart } from './cold-start.js';
import { compareCompiledSize } from './compiled-size.js';
import { benchNode, type Engine } from './engines.js';
import { compareGrowth } from './growth.js';
import { compareWithI18next } from './i18next.js';
import { compareMessages } from './messages.js';
import { comparePageSize } from './page-size.js';
import { compareSize } from './size.js';
import { compareSpeed } from './speed.js';
import { compareStartUp } from './start-up.js';
import { type Comparison, panelsOf, printSummary } from './summary.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    engine: { type: 'string', multiple: true, default: ['V8', ...(hasHermes ? ['Hermes'] : []), 'QuickJS'] },
    only: { type: 'string', default: '' },
    chart: { type: 'string' },
    'no-peers': { type: 'boolean', default: false },
  },
});
const engines = values.engine as Engine[];
const withPeers = !values['no-peers'];
const wants = (section: string): boolean => positionals.length === 0 || positionals.includes(section);

const nodeVersion = execFileSync(benchNode, ['--version'], { encoding: 'utf8' }).trim();
console.log(`${cpus()[0].model}, ${cpus().length} cores; V8 is Node ${nodeVersion}`);
const comparisons: Comparison[] = [];
for (const engine of wants('speed') ? engines : [])
  comparisons.push(...(await compareSpeed(engine, values.only, withPeers)));
printSummary(comparisons);
if (values.chart) writeFileSync(values.chart, drawChart(panelsOf(comparisons)));
if (wants('messages')) await compareMessages();
if (wants('i18next')) await compareWithI18next(engines);
if (wants('start-up')) await compareStartUp(engines, withPeers);
if (wants('cold-start')) compareColdStart();
if (wants('growth')) await compareGrowth(values.only);
if (wants('size')) await compareSize();
if (wants('size')) await compareCompiledSize();
if (wants('size')) await compareBytecode();
if (wants('page')) await comparePageSize();
