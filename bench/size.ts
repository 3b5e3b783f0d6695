import { gzipSync } from 'node:zlib';
import { bundleApp } from '../tools/bundle.js';
import { BUDGET_HEADER, type Budgeted, budgetCells } from './budget.js';
import { gzippedKilobytes } from './compiled-size.js';
import { type Contender, setUp } from './contenders.js';
import { figure, printTable } from './table.js';

export interface App extends Budgeted {
  name: string;
  services: string[];
  locales: string[];
}

const FOUR_SERVICES = ['plural-rules', 'number-format', 'date-time-format', 'relative-time-format'];
const TEN_LOCALES = 'en de fr es pt ru pl ar ja zh'.split(' ');

export const APPS: App[] = [
  { name: 'plurals', services: ['plural-rules'], locales: ['en'], budget: 18 },
  { name: 'English numbers', services: ['number-format'], locales: ['en'], budget: 39 },
  { name: 'English dates with zones', services: ['date-time-format'], locales: ['en'], budget: 64 },
  { name: 'four services in English', services: FOUR_SERVICES, locales: ['en'], budget: 88 },
  { name: 'four services in ten locales', services: FOUR_SERVICES, locales: TEN_LOCALES, budget: 195 },
  { name: 'segmenter', services: ['segmenter'], locales: ['en'], budget: 26 },
];

/** What one import costs a browser. */
export const IMPORTS: (Budgeted & { name: string; source: string })[] = [
  { name: 'polyfill/plural-rules', source: "import 'anyintl/polyfill/plural-rules';", budget: 17.2, target: 16 },
  {
    name: 'polyfill/number-format with German',
    source: "import 'anyintl/polyfill/number-format'; import 'anyintl/locale/de/number-format';",
    budget: 42,
  },
  { name: 'NumberFormat', source: "export { NumberFormat } from 'anyintl';", budget: 36 },
  { name: 'DateTimeFormat', source: "export { DateTimeFormat } from 'anyintl';", budget: 60 },
  { name: 'all of translate/host', source: "export * from 'anyintl/translate/host';", budget: 20.5, target: 15 },
];

export async function kilobytesOf(app: App, contender: Contender): Promise<number> {
  const script = await bundleApp(setUp(contender, app.services, app.locales), { minify: true });
  return gzipSync(script, { level: 9 }).length / 1000;
}

export async function compareSize(): Promise<void> {
  const rows: string[][] = [];
  for (const app of APPS) {
    const ours = await kilobytesOf(app, 'anyintl');
    const theirs = await kilobytesOf(app, 'FormatJS');
    rows.push([
      app.name,
      figure(ours),
      figure(theirs),
      `${Math.round((100 * ours) / theirs)}%`,
      ...budgetCells(app, ours),
    ]);
  }
  printTable('Size in KB, minified and gzipped', ['App', 'anyintl', 'FormatJS', 'share', ...BUDGET_HEADER], rows);
  const costs: string[][] = [];
  for (const each of IMPORTS) {
    const kilobytes = await gzippedKilobytes(each.source);
    costs.push([each.name, figure(kilobytes), ...budgetCells(each, kilobytes)]);
  }
  printTable('Single imports in KB, minified and gzipped', ['Import', 'KB', ...BUDGET_HEADER], costs);
}
