import type { ComponentChildren } from 'preact';
import { useShowMore } from './show-more.tsx';

export interface Column<Row> {
  title: string;
  /** For a column of graphics: drawn in place of the title, which is then only read out. */
  scale?: ComponentChildren;
  cell(row: Row): ComponentChildren;
  /** `figure` aligns right, `grow` takes the spare width, and `extra` is left out on a phone. */
  class?: string;
}

interface Props<Row> {
  label: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  /** More attributes for a row's element. */
  marks?(row: Row): object;
}

export function Table<Row>({ label, columns, rows, marks }: Props<Row>) {
  const { shown, more } = useShowMore(rows);
  return (
    <>
      <table class="list" aria-label={label}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.title} scope="col" class={column.class}>
                <span class={'scale' in column ? 'unseen' : undefined}>{column.title}</span>
                {column.scale}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row, index) => (
            <tr key={index} {...marks?.(row)}>
              {columns.map((column) => (
                <td key={column.title} class={column.class}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </>
  );
}
