/** Reads a basket: a ticket from each row, or from the rows that name the same spread. */
import { parse } from 'node:path';
import { MAX_IMPORT_TICKETS, type ImportOptions } from '../../../api/index.ts';
import {
  formatCount,
  formatLeg,
  greatestCommonDivisor,
  isStock,
  parseCommand,
  parseLeg,
  SHARES_PER_CONTRACT,
  wholeRequest,
  type Command,
  type Inspector,
  type Leg,
  type Reading,
} from '../../../engine/index.ts';
import { FileError } from '../../files/file-error.ts';
import { InputError } from '../../files/input-error.ts';
import { OrderCells } from './order-cells.ts';
import { parseTerms, type Terms } from './other-terms.ts';
import type { Plan } from './plan.ts';
import { refuseRow } from './spelling.ts';
import type { Table } from './table.ts';

export const ORDER_NEEDS = [['side'], ['qty'], ['series', 'symbol', 'legs']] as const;

/** A ticket as the `stage` request takes it. */
export interface BasketTicket {
  readonly basket: string;
  readonly request: Terms;
  /** The note, and what Options 8 §28(e) asks for. */
  readonly record: Terms;
}

export interface ReadTicket extends BasketTicket {
  readonly line: number;
  /** Its series, and for a stock leg the symbol. */
  readonly instruments: readonly string[];
}

const given = (terms: Terms): Terms =>
  Object.fromEntries(Object.entries(terms).filter(([, value]) => value !== undefined));

export const basketNamedFor = (file: string): string => parse(file).name.slice(0, 40) || 'Imported';

export function requireFewOrders(count: number, file: string): void {
  if (count <= MAX_IMPORT_TICKETS) return;
  throw new FileError(
    { file },
    `The file has more than the limit of ${formatCount(MAX_IMPORT_TICKETS)} orders.`,
  );
}

function stageCommand(by: string, basket: string, tickets: readonly BasketTicket[]): Reading<Command> {
  return parseCommand({
    type: 'stage',
    by,
    basket,
    tickets: tickets.map(({ request, record }) => ({ ...record, request })),
  });
}

/** Staging is all or nothing, so each ticket is tried alone first, with the ids that staging would fill in. */
function requireStageable(ticket: BasketTicket): void {
  if ('by' in ticket.request)
    refuseRow('A row cannot name its user: the tickets belong to whoever imports them.');
  const problem =
    parseCommand(wholeRequest(ticket.request, 'ANY', 1)).problem ??
    stageCommand('ANY', ticket.basket, [ticket]).problem;
  if (problem) refuseRow(problem.text.replace('tickets.0.', ''));
}

function oneRow(cells: OrderCells): Terms {
  const size = { [cells.side()]: cells.qty() };
  const legs = cells.legs();
  if (legs && cells.text('series')) refuseRow('Give either an option or legs, not both.');
  const group = cells.text('group');
  // A misspelt name would otherwise stage one leg at the whole spread's price.
  if (!legs && group) refuseRow(`No other row belongs to the spread "${group}".`);
  const series = legs ? undefined : cells.instrument();
  if (series !== undefined && isStock({ series })) refuseRow('Stock can only be a leg of a spread.');
  return { ...size, series, legs, ...cells.prices(), ...cells.instructions() };
}

/** The strategy is bought as its rows spell it, so a credit is a negative price. */
function spread(rows: readonly OrderCells[], sized: readonly Leg[]): Terms {
  const [priced, another] = rows.filter((cells) => cells.text('price'));
  if (another)
    refuseRow("Give a spread's net price on just one of its rows: these could be the legs' prices.");
  const prices = (priced ?? rows[0])?.prices();
  const text = priced?.text('price') ?? '';
  if (sized[0]?.side === 'sell' && Number(prices?.price) > 0 && !/[a-z]$|^\+/i.test(text))
    refuseRow(
      `This spread begins with a sale, so ${text} could be paid or received. Write "${text} debit" or "${text} credit".`,
    );
  const terms: Terms = {};
  for (const [key, value] of rows.flatMap((cells) => Object.entries(given(cells.instructions())))) {
    if ((terms[key] ??= value) !== value) refuseRow(`The rows of this spread disagree on "${key}".`);
  }
  const lots = sized.map((leg) =>
    isStock(leg) && leg.ratio % SHARES_PER_CONTRACT === 0 ? leg.ratio / SHARES_PER_CONTRACT : leg.ratio,
  );
  const units = lots.reduce(greatestCommonDivisor);
  return {
    buy: units,
    legs: sized.map((leg) => formatLeg({ ...leg, ratio: leg.ratio / units })),
    ...prices,
    ...terms,
  };
}

function ticketOf(
  rows: readonly OrderCells[],
  line: number,
  order: Terms,
  file: string,
  options: ImportOptions,
): ReadTicket {
  const first = (field: 'basket' | 'note' | 'terms'): string | undefined =>
    rows.map((cells) => cells.text(field)).find(Boolean);
  const { ticket, ...other } = parseTerms(first('terms') ?? '');
  const twice = Object.keys(other).find((key) => order[key] !== undefined);
  if (twice) refuseRow(`The term "${twice}" is given twice.`);
  const request = { ...other, ...given(order), type: 'mechanism' in other ? 'cross' : 'order' };
  const read = {
    basket: options.basket ?? first('basket') ?? basketNamedFor(file),
    request,
    record: given({ ...(typeof ticket === 'object' ? ticket : {}), note: first('note') }),
  };
  requireStageable(read);
  const names = Array.isArray(order.legs)
    ? order.legs.map((leg) => parseLeg(String(leg))?.series)
    : [order.series];
  return { ...read, line, instruments: names.map(String) };
}

export function readOrders(table: Table, file: string, options: ImportOptions): ReadTicket[] {
  const all = table.rows.map((row) => new OrderCells(table, row));
  const groups = Map.groupBy(
    all,
    (cells) => (cells.text('legs') ? undefined : cells.text('group')?.toUpperCase()) ?? cells,
  );
  requireFewOrders(groups.size, file);
  return [...groups.values()].flatMap((rows) => {
    const [first, second] = rows;
    if (!first) return [];
    const legs = (second ? rows : []).map((cells) =>
      table.attempt(cells.row, () => ({
        side: cells.side(),
        ratio: cells.qty(),
        series: cells.instrument(),
      })),
    );
    const ticket = table.attempt(first.row, () => {
      if (!legs.every((leg) => leg !== undefined))
        refuseRow('This spread is left out whole, since one of its legs is bad.');
      return ticketOf(rows, first.row.line, second ? spread(rows, legs) : oneRow(first), file, options);
    });
    return ticket ?? [];
  });
}

/** One `stage` command for each basket. Nothing here can send an order. */
export function planOrders(tickets: readonly ReadTicket[], by: string | undefined, inspect: Inspector): Plan {
  if (by === undefined || !inspect.users().some(({ id }) => id === by))
    throw new InputError(
      'unknown-user',
      by ? `There is no user ${by}.` : 'Tickets belong to a user. Act as one.',
      'by',
    );
  const classes = new Set(inspect.classes().map(({ symbol }) => symbol));
  const unlisted = ({ instruments }: ReadTicket): string | undefined =>
    instruments.find((series) => !(isStock({ series }) ? classes.has(series) : inspect.series(series)));
  const baskets = [
    ...Map.groupBy(
      tickets.filter((ticket) => !unlisted(ticket)),
      ({ basket }) => basket,
    ),
  ];
  return {
    steps: baskets.map(([basket, own]) => {
      const { value, problem } = stageCommand(by, basket, own);
      if (problem) throw new InputError(problem.code, problem.text);
      return { line: own[0]?.line ?? 1, count: own.length, commands: [value] };
    }),
    notes: baskets.map(
      ([basket, own]) =>
        `Basket "${basket}" of ${by}: ${formatCount(own.length)} ticket${own.length === 1 ? '' : 's'}, none sent.`,
    ),
    problems: tickets.flatMap((ticket) => {
      const series = unlisted(ticket);
      return series ? { line: ticket.line, text: `${series} is not a listed series.` } : [];
    }),
  };
}
