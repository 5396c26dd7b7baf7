import { INSTRUCTION_LIST, mustFillWhole } from '../../model/instructions.ts';
import { formatLeg, strategyName } from '../../model/legs.ts';
import { formatCount, formatPrice } from '../../model/price.ts';
import { parseSeries } from '../../model/series.ts';
import type { StagingEvent, Ticket, TicketTerms } from '../../model/staging.ts';
import type { Description } from './risk.ts';

export function ticketInstrument({ series = '', legs }: TicketTerms): string {
  return legs ? strategyName(legs) : series;
}

/** `Call`, `Put` or `Complex`, and whether the order has a contingency (Options 8 §28(e)(1)(iv)). */
export function ticketKind(terms: TicketTerms): string {
  const { series = '', legs, stop, tif } = terms;
  const kind = legs ? 'Complex' : parseSeries(series)?.right === 'P' ? 'Put' : 'Call';
  const contingent = stop !== undefined || tif === 'ioc' || mustFillWhole(terms);
  return contingent ? `${kind}, contingency` : kind;
}

/** The ticket's limit, `market`, or a net debit or credit (Options 8 §28(e)(1)(vi)). */
export function ticketPrice(terms: TicketTerms): string {
  const { price, legs, side, market } = terms;
  if (price === undefined) return 'market';
  if (market) return `market, agreed at ${ticketPrice({ ...terms, market: false })}`;
  if (!legs) return formatPrice(price);
  if (price === 0) return 'even';
  return `${formatPrice(Math.abs(price))} ${price > 0 === (side === 'buy') ? 'debit' : 'credit'}`;
}

export function ticketSummary(terms: TicketTerms): string {
  const { type, side, qty, legs } = terms;
  const what = legs ? `× (${ticketInstrument(terms)})` : ticketInstrument(terms);
  return `${type === 'cross' ? 'cross, to ' : ''}${side} ${formatCount(qty)} ${what} at ${ticketPrice(terms)}`;
}

const LABELS = new Map<string, string>([
  ['qty', 'quantity'],
  ['tif', 'time in force'],
  ['cmta', 'CMTA'],
  // Use the label where it is an acronym or a hyphenated name. Any other instruction's key reads well enough as words.
  ...INSTRUCTION_LIST.filter(({ label }) => /^[A-Z]+$|-/.test(label)).map(
    ({ key, label }) => [key, label] as const,
  ),
  ['submittedBy', 'submitting OCC number'],
]);

function inWords(value: unknown): string {
  if (value === undefined || value === '') return 'none';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  if (Array.isArray(value)) return value.map(inWords).join(', ');
  const parts = Object.entries(value ?? {}).map(([key, each]) => `${key} ${inWords(each)}`);
  return `(${parts.join(', ')})`;
}

function particulars(ticket: Ticket): Map<string, unknown> {
  const { request, terms, basket, capacity, position, note, submittedBy, marketMaker } = ticket;
  const { buy, sell, contra, ...written } = request;
  const { type, by, id, side, qty, series, tif = 'day' } = terms;
  const [price, stop] = [terms.price, terms.stop].map((each) =>
    each === undefined ? each : formatPrice(each),
  );
  const legs = terms.legs?.map(formatLeg);
  const other = Object.entries({ ...terms.contra, capacity: ticket.contraCapacity });
  const contraSide = Object.fromEntries(other.map(([key, value]) => [`contra ${key}`, value]));
  const read = { ...contraSide, type, by, id, side, qty, series, legs, price: price ?? 'market', stop, tif };
  return new Map(
    Object.entries({ ...written, ...read, basket, capacity, position, note, submittedBy, marketMaker }),
  );
}

/** `quantity from 10 to 20; price from 1.00 to 1.05`, or nothing if they are the same. */
export function describeTicketEdit(before: Ticket, after: Ticket): string {
  const [was, is] = [particulars(before), particulars(after)];
  return [...new Set([...was.keys(), ...is.keys()])]
    .flatMap((key) => {
      const [from, to] = [inWords(was.get(key)), inWords(is.get(key))];
      const label = LABELS.get(key) ?? key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
      return from === to ? [] : `${label} from ${from} to ${to}`;
    })
    .join('; ');
}

export function describeStagingEvent({ user, ticket, change }: StagingEvent): Description {
  return {
    text: `${user}'s ticket ${ticket.number}, ${ticketSummary(ticket.terms)}. ${change}`,
    rule: 'Options 8 §28(e)(1)',
  };
}
