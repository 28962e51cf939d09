import type { TargetedKeyboardEvent } from 'preact';

const STEPS: Record<string, [rows: number, columns: number] | undefined> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Home: [0, -1],
  End: [0, 1],
};

/** Arrow keys move to the table's next link, past cells that have none; Home and End to its row's ends. */
export function moveFocus(event: TargetedKeyboardEvent<HTMLTableElement>): void {
  const step = STEPS[event.key];
  const from = document.activeElement?.closest<HTMLTableCellElement>('td, th');
  const fromRow = from?.closest('tr');
  if (!step || !from || !fromRow || event.altKey || event.metaKey) return;
  event.preventDefault();

  const cellAt = (steps: number) =>
    event.currentTarget.rows[fromRow.rowIndex + steps * step[0]]?.cells[from.cellIndex + steps * step[1]];
  const links: HTMLElement[] = [];
  for (let steps = 1; cellAt(steps); steps++) links.push(...cellAt(steps).querySelectorAll('a'));
  links.at(event.key.startsWith('Arrow') ? 0 : -1)?.focus();
}
