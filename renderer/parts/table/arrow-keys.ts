const STOP = '[data-stop]';

function stopsOf(row: Element | undefined): HTMLElement[] {
  if (!(row instanceof HTMLElement)) return [];
  return row.matches(STOP) ? [row] : [...row.querySelectorAll<HTMLElement>(STOP)];
}

const MOVES: Readonly<Partial<Record<string, readonly [down: number, across: number]>>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Moves the focus among a grid's rows or buttons marked `data-stop`, so that the grid is one tab stop. */
export function moveFocus(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const move = MOVES[event.key];
  if (!move) return;
  const grid = event.currentTarget;
  const rows = [...grid.querySelectorAll('[role="row"]')].filter((row) => stopsOf(row).length > 0);
  const at = rows.findIndex((row) => row.contains(document.activeElement));
  const column = stopsOf(rows[at]).findIndex((stop) => stop.contains(document.activeElement));
  const top = grid.getBoundingClientRect().top;
  const stops = stopsOf(rows[at + move[0]]);
  const next =
    at < 0
      ? stopsOf(rows.find((row) => row.getBoundingClientRect().top > top))[0]
      : (stops[column + move[1]] ?? (move[0] === 0 ? undefined : stops[0]));
  if (!next) return;
  event.preventDefault();
  next.focus({ preventScroll: true });
  next.scrollIntoView({ block: 'nearest' });
}
