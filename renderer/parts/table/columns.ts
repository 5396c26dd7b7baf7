import type { Snippet } from 'svelte';
import type { Instant } from '../../../engine/index.ts';
import { exchange } from '../../state/exchange.svelte.ts';
import { whenText, type Tone } from '../format.ts';

export interface Column<Row> {
  readonly label: string;
  /** The least width, in pixels. */
  readonly width: number;
  /** Its share of any spare width. Default 1. */
  readonly grow?: number;
  readonly align?: 'right' | 'center';
  readonly text?: (row: Row) => string | undefined;
  /** Draws a cell that holds more than text. */
  readonly cell?: Snippet<[Row]>;
  readonly tone?: (row: Row) => Tone | undefined;
  readonly shaded?: (row: Row) => boolean;
}

export function textColumn<Row>(
  label: string,
  width: number,
  text: (row: Row) => string | undefined,
  more: Partial<Column<Row>> = {},
): Column<Row> {
  return { label, width, text, ...more };
}

export function numberColumn<Row>(
  label: string,
  width: number,
  text: (row: Row) => string,
  more: Partial<Column<Row>> = {},
): Column<Row> {
  return { label, width, text, align: 'right', ...more };
}

export function timeColumn<Row>(at: (row: Row) => Instant, label = 'Time'): Column<Row> {
  return textColumn(label, 84, (row) => whenText(at(row), exchange.status.day.date), { tone: () => 'muted' });
}
