/** What the crowd said: who it puts in the trade, at which price, and whether it may be said (Options 8 §23, §27). */
import type { SeriesBook } from '../../../book/series-book.ts';
import { inTheMoneySpread } from '../../../market/quotes/quote-checks.ts';
import { askingPrice, takesPart, widestSpokenMarket, type CrowdInterest } from '../../../model/floor.ts';
import { incrementAt, isOnIncrement } from '../../../model/increments.ts';
import { CENT, formatPrice, opposite, quoteWord, signOf, type Price } from '../../../model/price.ts';
import { reason, type Reason } from '../../../model/reason.ts';
import { requireNetPrice } from '../../../model/well-formed.ts';
import type { Members } from '../../../venue/members.ts';
import type { Pair } from '../../crossing/pair.ts';
import { sum } from './equal-shares.ts';

export const PRECEDENCE_RULE = 'Options 8 §23(a)';
const LEAST_SPOKEN_SIZE = 10;

/** The part of a cross that trades at one price, written as a cross of its own. */
export interface Round extends Pair {
  /** Whether its price is better for the agency order than the cross's. */
  readonly improves: boolean;
  /** Where each member of its crowd stands in the whole crowd. */
  readonly places: readonly number[];
}

/** The best price has precedence, so `qty` goes to each better price in turn, and what is left to the cross's own. */
export function roundsOf(pair: Pair, qty: number): Round[] {
  const { command } = pair;
  const { crowd = [], side } = command;
  const asked = crowd.map((member) =>
    takesPart(member, command) ? askingPrice(member, command) : undefined,
  );
  const prices = new Set([...asked, pair.contra && command.price].filter((price) => price !== undefined));
  const rounds: Round[] = [];
  let left = qty;
  for (const price of [...prices].sort((a, b) => signOf(side) * (a - b))) {
    if (left <= 0) break;
    const places = asked.flatMap((each, place) => (each === price ? place : []));
    const members = crowd.filter((_, place) => asked[place] === price);
    const improves = price !== command.price;
    const alone = improves ? { contra: undefined, split: undefined } : {};
    rounds.push({
      ...pair,
      command: { ...command, ...alone, price, qty: left, crowd: members },
      contra: improves ? undefined : pair.contra,
      improves,
      places,
    });
    left -= sum(members.map(({ size }) => size));
  }
  return rounds;
}

/** Why the cross cannot trade on these answers, if it cannot. The crowd's capacities must be filled in. */
export function answersRejection(members: Members, pair: Pair): Reason | undefined {
  const { command } = pair;
  const { crowd = [], side, price } = command;
  for (const spoken of crowd.flatMap(({ bid, ask }) => [bid, ask]))
    if (spoken !== undefined) requireNetPrice(spoken, 'crowd');
  const [first] = roundsOf(pair, command.qty);
  if (!first) {
    const text = `Nobody in the crowd ${quoteWord(opposite(side))}s ${formatPrice(price)} or better, and there is no contra side.`;
    return reason('crowd-out', 'Options 8 §22(b)', text);
  }
  const takers = crowd.filter((member) => takesPart(member, command));
  const badges = takers.filter(({ by }) => members.user(by).role === 'market-maker');
  return [
    ...takers.map((member) => priceRejection(pair, member)),
    ...badges.map((member) => obligationRejection(pair, member)),
    ...crowd.map((member) => rivalRejection(pair, member, first.command.price)),
  ].find(Boolean);
}

function priceRejection({ command, instrument }: Pair, member: CrowdInterest): Reason | undefined {
  const { by, bid, ask } = member;
  if (bid !== undefined && ask !== undefined && bid >= ask) {
    const text = `${by}'s bid of ${formatPrice(bid)} is not below its offer of ${formatPrice(ask)}.`;
    return reason('crowd', 'Options 8 §22(b)', text);
  }
  // The cross's own price has been checked already, and may be a split price.
  const price = askingPrice(member, command);
  if (price === undefined || price === command.price) return undefined;
  const { book, strategy } = instrument;
  const isValid = book
    ? command.cabinet
      ? price >= 0 && price <= CENT
      : price > 0 && isOnIncrement(book.class.increments, price)
    : strategy.stock !== undefined || price % CENT === 0;
  const text = `${by}'s ${quoteWord(opposite(command.side))} of ${formatPrice(price)} is not a valid price for this trade.`;
  return isValid ? undefined : reason('increment', 'Options 3 §3', text);
}

/** A lone bid or offer answers a request for just that (§24(a)(ii)), so only a two-sided market is held to §27. */
function obligationRejection(pair: Pair, { by, bid, ask, size }: CrowdInterest): Reason | undefined {
  if (bid === undefined || ask === undefined) return undefined;
  if (size < LEAST_SPOKEN_SIZE) {
    const text = `${by}'s market is for ${size}, and a Floor Market Maker's must be for at least ${LEAST_SPOKEN_SIZE}.`;
    return reason('spoken-size', 'Options 8 §27(b)', text);
  }
  const option = quotedOption(pair);
  if (!option) return undefined;
  const optionBid = bid - option.offset;
  const widest = widestIn(option.book, optionBid);
  if (ask - bid <= widest) return undefined;
  const text = `${by}'s market is ${formatPrice(ask - bid)} wide, and on a bid of ${formatPrice(optionBid)} it may be ${formatPrice(widest)} at most.`;
  return reason('spoken-width', 'Options 8 §27(c)(1)(A)', text);
}

/** The one option that the crowd is quoting, alone or tied to stock. `offset` is what the stock adds to its price. */
function quotedOption({ command, instrument }: Pair): { book: SeriesBook; offset: Price } | undefined {
  const [book, second] = instrument.books;
  if (!book || second) return undefined;
  if (!command.legs) return { book, offset: 0 };
  const place = command.legs.findIndex(({ series }) => series === book.name);
  const [leg, price] = [command.legs[place], command.legPrices?.[place]];
  const isTied = leg?.side === 'buy' && leg.ratio === 1 && price !== undefined;
  return isTied ? { book, offset: command.price - price } : undefined;
}

/** An in-the-money option on a stock or ETF may be as wide as its underlying, rounded up (§39, Advice E-5). */
function widestIn(book: SeriesBook, bid: Price): Price {
  const { definition, increments } = book.class;
  const spread = definition.kind === 'equity' || definition.kind === 'etf' ? inTheMoneySpread(book) : 0;
  const increment = incrementAt(increments, bid);
  return Math.max(widestSpokenMarket(bid), Math.ceil(spread / increment) * increment);
}

/** A member on the agency order's own side goes ahead of it with a better price, or at its price as a customer. */
function rivalRejection({ agency }: Pair, member: CrowdInterest, price: Price): Reason | undefined {
  const { side } = agency;
  const rival = side === 'buy' ? member.bid : member.ask;
  if (rival === undefined) return undefined;
  const spoken = `${member.by}'s ${quoteWord(side)} of ${formatPrice(rival)} in the crowd`;
  if (signOf(side) * (rival - price) > 0)
    return reason('crowd-priority', PRECEDENCE_RULE, `${spoken} has precedence over ${formatPrice(price)}.`);
  if (rival !== price || member.capacity !== 'customer' || agency.capacity === 'customer') return undefined;
  return reason(
    'customer-priority',
    'Options 8 §25(a)(1)',
    `${spoken} is a Public Customer's, and has priority.`,
  );
}
