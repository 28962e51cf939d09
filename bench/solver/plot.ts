import { figure } from '../table.ts';

const WIDTH = 640;
const HEIGHT = 300;
const MARGIN = 50;

/** As SVG, with time on a logarithmic axis. */
export function plotCostAgainstTime(points: { seconds: number; cost: number }[]): string {
  const place = (values: number[], from: number, to: number) => {
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return values.map((value) => Math.round(from + ((to - from) * (value - least)) / (most - least || 1)));
  };
  const axis = HEIGHT - MARGIN;
  const xs = place(
    points.map(({ seconds }) => Math.log(seconds)),
    MARGIN,
    WIDTH - MARGIN,
  );
  const ys = place(
    points.map(({ cost }) => cost),
    axis - MARGIN / 2,
    MARGIN,
  );
  const marks = points.map(
    ({ seconds, cost }, index) => `<circle cx="${xs[index]}" cy="${ys[index]}" r="4" fill="#1f6feb"/>
  <text x="${xs[index] + 8}" y="${ys[index] - 12}">${figure(cost)}</text>
  <text x="${xs[index]}" y="${axis + 18}">${seconds} s</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13" text-anchor="middle">
  <title>Cost against time limit</title>
  <rect width="${WIDTH}" height="${HEIGHT}" fill="white"/>
  <path d="M${MARGIN / 2} ${axis}H${WIDTH - MARGIN / 2}" stroke="gray"/>
  <polyline points="${xs.map((x, index) => `${x},${ys[index]}`).join(' ')}" fill="none" stroke="#1f6feb" stroke-width="2"/>
  ${marks.join('\n  ')}
  <text x="${WIDTH / 2}" y="${HEIGHT - 10}">Cost against time limit (logarithmic). The cost axis does not start at 0.</text>
</svg>
`;
}
