import { BENCH_LOCALES, type Workload } from '../workload.js';

const SCALES = [0.001, 0.01, 1, 37];

/** From cents to tens of millions, with up to three decimals. */
const amount = (call: number): number => ((call * 7919) % 1000003) * SCALES[call & 3];

function formatting(name: string, locale: string, options: Intl.NumberFormatOptions): Workload {
  return {
    name,
    prepare() {
      const numberFormat = new Intl.NumberFormat(locale, options);
      return (call) => numberFormat.format(amount(call));
    },
  };
}

const workloads: Workload[] = [
  {
    name: 'plural select',
    prepare() {
      const rules = new Intl.PluralRules('pl');
      return (call) => rules.select(call % 100003);
    },
  },
  formatting('decimal format', 'en', {}),
  formatting('currency format', 'de', { style: 'currency', currency: 'EUR' }),
  formatting('compact format', 'en', { notation: 'compact' }),
  {
    name: 'new NumberFormat and format',
    prepare: () => (call) =>
      new Intl.NumberFormat(BENCH_LOCALES[call % 3], {
        style: 'currency',
        currency: call & 4 ? 'EUR' : 'USD',
      }).format(amount(call)),
  },
];

export default workloads;
