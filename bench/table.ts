export type Row = Record<string, string | number>;

/** As Markdown, with the first row's keys as the header. */
export function writeTable(rows: Row[]): string {
  const columns = Object.keys(rows[0]);
  const lines = [
    columns,
    columns.map(() => '---'),
    ...rows.map((row) => columns.map((column) => row[column] ?? '')),
  ];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export const figure = (value: number, decimals = 0): string =>
  value.toLocaleString('en-US', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

export const percent = (share: number, decimals = 2): string => `${figure(100 * share, decimals)}%`;

export const mean = (values: number[]): number =>
  values.reduce((total, value) => total + value, 0) / values.length;
