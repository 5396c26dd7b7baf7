/** The checks of a floor trade that do not depend on what the book holds. */
import { floorStructureRejection } from '../../market/complex/structure.ts';
import { incrementRejection } from '../../market/matching/price-rules.ts';
import { isOnIncrement } from '../../model/increments.ts';
import { isStock, SHARES_PER_CONTRACT } from '../../model/legs.ts';
import type { Capacity } from '../../model/participants.ts';
import { CENT, formatCount, formatPrice, signOf } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import { luldRejection } from '../../risk/price-protections.ts';
import { notOpenRejection } from '../crossing/instrument.ts';
import type { Pair } from '../crossing/pair.ts';
import { sum } from './crowd/equal-shares.ts';
import { floorRoleRejection } from './crowd/roles.ts';
import { netIncrement } from './split-price.ts';
import { matchedSize } from './verdict.ts';

export const EXECUTION_RULE = 'Options 8 §28(e)(4)';

/** Those for whom Options 8 §33(a) allows a cabinet order. */
export const CABINET_CAPACITIES: readonly Capacity[] = ['customer', 'firm', 'market-maker'];

const barred = (paragraph: string, text: string): Reason =>
  reason('combination', `Options 8 §${paragraph}`, text);

export function ticketRejection(pair: Pair): Reason | undefined {
  const { strategy } = pair.instrument;
  return (
    floorRoleRejection(pair.user) ??
    (strategy && floorStructureRejection(strategy)) ??
    typeRejection(pair) ??
    methodRejection(pair) ??
    legPricesRejection(pair) ??
    (pair.command.cabinet ? cabinetRejection(pair) : priceRejection(pair))
  );
}

/** What stops a trade at once, when it is submitted or at a later try. */
export function tradingRejection({ command, instrument }: Pair): Reason | undefined {
  return (
    notOpenRejection(instrument, EXECUTION_RULE) ??
    (command.market ? luldRejection(instrument.class) : undefined)
  );
}

function typeRejection({ command, user, agency, contra, instrument }: Pair): Reason | undefined {
  const { notHeld, stop, aon, qty } = command;
  if (user.role === 'market-maker' && (agency.capacity !== 'market-maker' || contra))
    return barred(
      '29(d)',
      `${user.id} is a Market Maker, which trades with the crowd for its own account only.`,
    );
  if (agency.tif !== 'day' && agency.tif !== 'ioc')
    return barred('32(b)', 'A trade that is agreed in the crowd is for the Day, or Immediate-or-Cancel.');
  if (notHeld && agency.capacity === 'market-maker')
    return barred(
      '31(c)',
      "A Floor Broker may have no discretion over a Market Maker's order, so it cannot be Not Held.",
    );
  if (stop !== undefined && instrument.strategy) return barred('32(a)(6)', 'A stop is for a single series.');
  const matched = matchedSize(command);
  if (!aon || matched === qty) return undefined;
  const text = `It needs all ${formatCount(qty)}, and the crowd is good for ${formatCount(matched)}.`;
  return reason('aon', 'Options 8 §32(a)(6)(iii)', text);
}

function methodRejection({
  command: { snapshot, clearBook, split, aon, legPrices },
  instrument,
}: Pair): Reason | undefined {
  if (snapshot && clearBook)
    return barred(
      '28(i)(3)(C)',
      'Clear the book first, then announce the trade again and take a new Snapshot.',
    );
  if (split && clearBook) return barred('22(a)(2)(D)', 'A split price cannot also clear the book.');
  if (split && instrument.strategy?.stock)
    return barred(
      '22(a)(2)(D)',
      'A strategy with stock needs no split price, because its net may be finer than a cent.',
    );
  if (split && legPrices)
    return barred(
      '22(a)(2)(D)',
      'A split price trades at two net prices, so its leg prices cannot be fixed.',
    );
  if (aon && clearBook && instrument.strategy)
    return barred(
      '32(a)(6)(iii)',
      'Clearing the book may fill only part of a spread, so it cannot be All-or-None.',
    );
  return undefined;
}

function legPricesRejection({ command: { legs = [], legPrices, price } }: Pair): Reason | undefined {
  if (!legPrices) return undefined;
  if (legs.length === 0 || legPrices.length !== legs.length)
    return barred('28(e)(3)', 'Give one price for each leg of a spread, or none.');
  const amounts = legs.map((leg, index) => {
    const shares = leg.ratio * (isStock(leg) ? 1 : SHARES_PER_CONTRACT);
    return signOf(leg.side) * shares * (legPrices[index] ?? 0);
  });
  const net = sum(amounts) / SHARES_PER_CONTRACT;
  if (net === price) return undefined;
  const total = `${Number.isInteger(net) ? '' : 'about '}${formatPrice(Math.round(net))}`;
  return reason(
    'no-leg-prices',
    'Options 8 §28(e)(3)',
    `The leg prices come to ${total}, not ${formatPrice(price)}.`,
  );
}

function priceRejection({
  command: { price, stop, split },
  instrument: { book, strategy },
}: Pair): Reason | undefined {
  if (strategy && split)
    return price % netIncrement(strategy) === 0
      ? barred('25(a)(2)', 'A split price lies between two valid prices.')
      : undefined;
  if (strategy) {
    const whole = strategy.stock !== undefined || price % CENT === 0;
    return whole
      ? undefined
      : reason('increment', 'Options 3 §14(c)(1)', 'A net price must be a whole number of cents.');
  }
  const { increments } = book.class;
  if (split && (isOnIncrement(increments, price) || price < increments.below))
    return barred('25(a)(2)', 'A split price lies between two valid prices.');
  return (
    incrementRejection(book, split ? undefined : price, 'price') ??
    incrementRejection(book, stop, 'stop price')
  );
}

function cabinetRejection({ command, user, agency, instrument }: Pair): Reason | undefined {
  const cabinet = (text: string): Reason => reason('cabinet', 'Options 8 §33(a)', text);
  if (user.role !== 'floor-broker') return cabinet('Only a Floor Broker may represent a cabinet order.');
  if (
    instrument.strategy ||
    command.market ||
    command.split ||
    command.clearBook ||
    command.stop !== undefined
  )
    return cabinet('A cabinet order is a plain Limit Order in one series.');
  if (command.price > CENT)
    return cabinet('A cabinet order is priced at 0.01, which is $1 a contract, or less.');
  if (agency.position !== 'close') return cabinet('A cabinet order must be marked as closing a position.');
  if (!CABINET_CAPACITIES.includes(agency.capacity))
    return cabinet('A cabinet order is for a Public Customer, a firm or a Market Maker.');
  return undefined;
}
