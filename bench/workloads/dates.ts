import { BENCH_LOCALES, type Workload } from '../workload.js';

/** Spread over the years 2001 to 2032, so that no two calls in a row share a day. */
const moment = (call: number): Date => new Date(1e12 + ((call * 7919) % 1000003) * 997001);

const DATE_AND_TIME: Intl.DateTimeFormatOptions = {
  year: 'numeric',
  month: 'long',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
  timeZone: 'America/New_York',
};

const workloads: Workload[] = [
  {
    name: 'date and time in a zone, format',
    prepare() {
      const dateTimeFormat = new Intl.DateTimeFormat('de', DATE_AND_TIME);
      return (call) => dateTimeFormat.format(moment(call));
    },
  },
  {
    name: 'date and time in a zone, parts',
    prepare() {
      const dateTimeFormat = new Intl.DateTimeFormat('de', DATE_AND_TIME);
      return (call) => dateTimeFormat.formatToParts(moment(call));
    },
  },
  {
    name: 'new DateTimeFormat and format',
    prepare: () => (call) =>
      new Intl.DateTimeFormat(BENCH_LOCALES[call % 3], {
        dateStyle: 'medium',
        timeStyle: 'short',
        timeZone: call & 4 ? 'Europe/Warsaw' : 'America/New_York',
      }).format(moment(call)),
  },
];

export default workloads;
