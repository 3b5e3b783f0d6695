/** How many times faster than a peer each workload is. */
export interface Panel {
  title: string;
  ratios: ReadonlyMap<string, number>;
}

const LABELS_WIDTH = 240;
const PANEL_WIDTH = 300;
const BARS_WIDTH = 230;
const HEADER_HEIGHT = 44;
const ROW_HEIGHT = 22;

/** An SVG with a row for each workload. Bars start at a ratio of 1 and are on one logarithmic scale. */
export function drawChart(panels: readonly Panel[]): string {
  const names = [...new Set(panels.flatMap(({ ratios }) => [...ratios.keys()]))];
  const largest = Math.max(...panels.flatMap(({ ratios }) => [...ratios.values()]));
  const width = LABELS_WIDTH + PANEL_WIDTH * panels.length;
  const height = HEADER_HEIGHT + ROW_HEIGHT * (names.length + 1);
  const topOf = (name: string): number => HEADER_HEIGHT + ROW_HEIGHT * names.indexOf(name);

  const drawPanel = ({ title, ratios }: Panel, column: number): string[] => {
    const left = LABELS_WIDTH + PANEL_WIDTH * column;
    const bars = [...ratios].flatMap(([name, ratio]) => {
      const length = Math.round(Math.max((BARS_WIDTH * Math.log(ratio)) / Math.log(largest), 0));
      return [
        `<rect x="${left}" y="${topOf(name)}" width="${length}" height="15" fill="#2f6fb5"/>`,
        `<text x="${left + length + 5}" y="${topOf(name) + 12}">${Number(ratio.toPrecision(2))}×</text>`,
      ];
    });
    const axis = `<path d="M${left} ${HEADER_HEIGHT - 6}V${height - ROW_HEIGHT}" stroke="#888"/>`;
    return [`<text x="${left}" y="24" font-weight="bold">${title}</text>`, axis, ...bars];
  };

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="12" fill="#222">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...names.map((name) => `<text x="${LABELS_WIDTH - 10}" y="${topOf(name) + 12}" text-anchor="end">${name}</text>`),
    ...panels.flatMap(drawPanel),
    `<text x="${LABELS_WIDTH}" y="${height - 6}" fill="#666">Logarithmic scale, from equal speed</text>`,
    '</svg>\n',
  ].join('\n');
}
