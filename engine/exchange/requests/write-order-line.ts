/** Writes a ticket's request as a line that `readOrderLine` reads back as the same order. */
import type { TicketRequest } from '../../model/staging.ts';

const word = (value: unknown): string => String(value);
const flag =
  (text: string) =>
  (value: unknown): string =>
    /^(true|yes)$/i.test(word(value)) ? text : '';
const after =
  (text: string) =>
  (value: unknown): string =>
    `${text} ${word(value)}`;
const among =
  (pattern: RegExp) =>
  (value: unknown): string | undefined =>
    pattern.test(word(value)) ? word(value) : undefined;

/** The words for each key, in the order in which they are written. */
const WRITERS: Readonly<Record<string, (value: unknown) => string | undefined>> = {
  buy: after('buy'),
  sell: after('sell'),
  series: word,
  legs: (legs) => `(${[legs].flat().join(', ')})`,
  price: (price) => (/^(mkt|market)$/i.test(word(price)) ? 'mkt' : `@ ${word(price)}`),
  stop: after('stop'),
  legPrices: (prices) => `legs ${[prices].flat().join('/')}`,
  tif: (tif) => (tif === 'gtd' ? '' : word(tif)),
  until: after('gtd'),
  aon: flag('aon'),
  iso: flag('iso'),
  display: after('show'),
  route: among(/^(dnr|find|srch)$/),
  mechanism: among(/^floor$/),
  notHeld: flag('nh'),
  position: after('to'),
  capacity: word,
  customer: after('cust'),
  subAccount: after('acct'),
  giveUp: after('gu'),
  cmta: after('cmta'),
};

/** These say who sends the order and under what name, and are no part of what it is. */
const UNWRITTEN = ['type', 'id', 'by'];

/** Undefined if the request has a term that a line has no word for, such as a contra side. */
export function writeOrderLine(request: TicketRequest): string | undefined {
  const whole: TicketRequest = { ...request, price: request.price ?? 'mkt' };
  const keys = Object.keys(whole).filter(
    (key) => (whole[key] ?? undefined) !== undefined && !UNWRITTEN.includes(key),
  );
  if (keys.some((key) => !Object.hasOwn(WRITERS, key))) return undefined;
  const words = Object.entries(WRITERS).flatMap(([key, write]) =>
    keys.includes(key) ? [write(whole[key])] : [],
  );
  return words.includes(undefined) ? undefined : words.filter(Boolean).join(' ');
}
