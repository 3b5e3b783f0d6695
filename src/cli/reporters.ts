import { FINDING_CODES } from '../project/finding-codes.js';
import type { CheckReport, Coverage, Finding, FindingCode } from '../tooling/check/finding.js';
import { type Position, shorten } from '../translate/message/error.js';
import { paint, printable } from './terminal.js';

type Placed = Omit<Finding, 'locate'> & Position;
/** `asked` are the codes that the call named. */
type Reporter = (report: CheckReport, asked: readonly FindingCode[]) => string;

/** The codes that the text folds into a column of its table, once there are more than a few. */
const COLUMNS = [
  ['missing-key', 'Missing'],
  ['unused-key', 'Unused'],
] as const;
const FEW = 20;

/** Rounded down, so that 100% means that nothing is missing. */
const percentOf = ({ translated, total }: Coverage): number =>
  total ? Math.floor((1000 * translated) / total) / 10 : 100;

function byPlace(findings: readonly Finding[]): Placed[] {
  return findings
    .map(({ code, locale, key, message, locate }) => ({ code, locale, key, message, ...locate() }))
    .sort((a, b) => (a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1));
}

function gravestFirst(findings: readonly Finding[]): Placed[] {
  const rankOf = ({ code }: Placed): number => (FINDING_CODES as readonly string[]).indexOf(code);
  return byPlace(findings).sort((a, b) => rankOf(a) - rankOf(b));
}

function countByLocale(findings: readonly Finding[]): (row: Coverage) => number {
  const counts = new Map<string | undefined, number>();
  for (const { locale } of findings) counts.set(locale, (counts.get(locale) ?? 0) + 1);
  return ({ locale }) => counts.get(locale) ?? 0;
}

function describe({ locale, key, message }: Placed): string {
  return (locale && key !== undefined ? `${locale} '${shorten(key)}': ` : '') + message;
}

function table({ coverage, findings }: CheckReport, folded: readonly (typeof COLUMNS)[number][]): string[] {
  const counts = [...folded.map(([code]) => findings.filter((own) => own.code === code)), findings].map(countByLocale);
  const rows = [
    ['Locale', 'Translated', 'Coverage', ...folded.map(([, title]) => title), 'Findings'],
    ...coverage.map((row) => [
      row.locale,
      `${row.translated}/${row.total}`,
      `${percentOf(row)}%`,
      ...counts.map((count) => String(count(row))),
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) =>
    row.map((cell, i) => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i]))).join('  '),
  );
  return coverage.length ? ['', paint('bold', lines[0]), ...lines.slice(1)] : [];
}

function summary(report: CheckReport, folded: readonly (typeof COLUMNS)[number][] = []): string[] {
  const { findings, source, ignored, notes } = report;
  const count = findings.length ? `${findings.length} finding${findings.length > 1 ? 's' : ''}` : 'No findings';
  const codes = folded.map(([code]) => code).join(',');
  return [
    ...ignored.map((file) => paint('dim', `Skipped ${printable(file)}: its name is no locale`)),
    ...notes.map((note) => paint('dim', printable(note))),
    paint(findings.length ? 'red' : 'green', count) + (source ? `. The source language is ${source}.` : '.'),
    ...(codes ? [`Some are only counted in the table. --only ${codes} lists them, and --ignore leaves them out.`] : []),
    ...table(report, folded),
  ];
}

const text: Reporter = (report, asked) => {
  const folded = COLUMNS.filter(
    ([code]) => !asked.includes(code) && report.findings.filter((own) => own.code === code).length > FEW,
  );
  const listed = report.findings.filter((own) => !folded.some(([code]) => own.code === code));
  const lines = gravestFirst(listed).map((finding) => {
    const place = printable(`${finding.file}:${finding.line}:${finding.column}:`);
    return `${paint('bold', place)} ${printable(describe(finding))} ${paint('dim', `[${finding.code}]`)}`;
  });
  return lines.concat(lines.length ? '' : [], summary(report, folded)).join('\n');
};

const json: Reporter = ({ source, findings, coverage, ignored }) => {
  const count = countByLocale(findings);
  const rows = coverage.map((row) => ({ ...row, findings: count(row), percent: percentOf(row) }));
  return JSON.stringify({ source, findings: byPlace(findings), coverage: rows, ignored }, null, 2);
};

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. It shows only the first few. */
const github: Reporter = (report) => {
  const lines = gravestFirst(report.findings).map((finding) => {
    const file = finding.file.replaceAll('\\', '/').replace(/[%\r\n:,]/g, encodeURIComponent);
    const message = printable(describe(finding).replace(/[%\r\n]/g, encodeURIComponent));
    return `::error file=${file},line=${finding.line},col=${finding.column},title=${finding.code}::${message}`;
  });
  return lines.concat(summary(report)).join('\n');
};

export const REPORTERS = { text, json, github };
