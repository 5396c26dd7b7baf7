/** A file read as orders or as a chain. The terminal and the command line both start here. */
import type { ImportOptions, LineProblem } from '../../../api/index.ts';
import type { Inspector } from '../../../engine/index.ts';
import type { ReportProgress } from '../../journal/workspace-reader.ts';
import { planChain } from './chain-plan.ts';
import { CHAIN_NEEDS, readChain } from './chain.ts';
import { chainRows, ticketRows } from './csv-rows.ts';
import { readLines } from './order-lines.ts';
import { ORDER_NEEDS, planOrders, readOrders, requireFewOrders, type ReadTicket } from './orders.ts';
import type { Plan } from './plan.ts';
import type { Sheet } from './sheet.ts';
import { Table } from './table.ts';

export interface FileReading {
  readonly table: Pick<Table, 'kind' | 'columns' | 'problems'>;
  readonly mappingProblem?: string;
  /** What was read, header first. It leaves out the lines in which `plan` found a problem. */
  rows(plan?: Plan, most?: number): string[][];
  /** What importing it would do, with every bad row in order of line. */
  plan(inspect: Inspector, by: string | undefined): Plan;
}

export const byLine = (...lists: (readonly LineProblem[])[]): LineProblem[] =>
  lists.flat().sort((a, b) => a.line - b.line);

function notesOn({ worksheet, worksheets }: Sheet, { kind, columns }: Table): string[] {
  const ignored = columns.flatMap(({ field, heading }) => (field || !heading ? [] : heading));
  return [
    ...(worksheets.length > 1 ? [`Of ${worksheets.length} sheets, only "${worksheet ?? ''}" is read.`] : []),
    // Unused columns are normal in a chain. In a basket one could hold an order instruction, so the user is told.
    ...(kind === 'orders' && ignored.length > 0 ? [`Ignored columns: ${ignored.join(', ')}.`] : []),
  ];
}

/** Shorthand means nothing without the listings, so these lines are read only when a plan is made. */
function linesReading(sheet: Sheet, options: ImportOptions): FileReading {
  requireFewOrders(sheet.rows.length, sheet.file);
  let tickets: readonly ReadTicket[] = [];
  return {
    table: { kind: 'orders', columns: [], problems: [] },
    rows: (_, most) => ticketRows(tickets.slice(0, most)),
    plan(inspect, by) {
      const read = readLines(sheet, options, inspect, by);
      tickets = read.tickets;
      return { ...planOrders(tickets, by, inspect), problems: read.problems };
    },
  };
}

export async function readImport(
  sheet: Sheet,
  options: ImportOptions,
  report?: ReportProgress,
): Promise<FileReading> {
  if (sheet.isLines && options.kind !== 'chain') return linesReading(sheet, options);
  const table = new Table(sheet, options);
  const mappingProblem = table.mappingProblem(table.kind === 'chain' ? CHAIN_NEEDS : ORDER_NEEDS);
  if (mappingProblem)
    return { table, mappingProblem, rows: () => [], plan: () => ({ steps: [], notes: [], problems: [] }) };
  const whole = (plan: Plan): Plan => ({
    ...plan,
    notes: [...plan.notes, ...notesOn(sheet, table)],
    problems: byLine(table.problems, plan.problems),
  });
  if (table.kind === 'chain') {
    const chain = await readChain(table, report);
    return {
      table,
      rows: (_, most) => chainRows(chain, most),
      plan: (inspect) => whole(planChain(chain, inspect)),
    };
  }
  const tickets = readOrders(table, sheet.file, options);
  return {
    table,
    rows(plan, most) {
      const bad = new Set(plan?.problems.map(({ line }) => line));
      return ticketRows(tickets.filter(({ line }) => !bad.has(line)).slice(0, most));
    },
    plan: (inspect, by) => whole(planOrders(tickets, by, inspect)),
  };
}
