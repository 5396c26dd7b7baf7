/** The demo's auctions: the broker starts them, and the Market Makers answer anybody's. */
import {
  opposite,
  reaches,
  SIDES,
  VENUE_PROFILES,
  type AuctionMechanism,
  type AuctionNotice,
  type Command,
  type Exchange,
  type Price,
  type SeriesName,
  type Side,
} from '../../../engine/index.ts';
import { SIMULATED_BROKER, SIMULATED_MAKERS } from './demo-world.ts';
import type { Dice } from './dice.ts';
import { ifTaken, priceBetween, type BidAndAsk } from './spread-flow.ts';

/** The usual size for each mechanism. Retail orders, which seek price improvement, are the commonest. */
const FLOW: readonly (readonly [mechanism: AuctionMechanism, qty: number])[] = [
  ...[5, 10, 20, 60].flatMap((qty) => [['pixl', qty] as const, ['pim', qty] as const]),
  ['facilitation', 100],
  ['block', 50],
  ['solicitation', 500],
];
const AUTO_MATCH_SHARE = 0.3;
/** For each Market Maker: how far into the national market it goes, and the share of the order that it wants. */
const HABITS = [
  { reach: 0.5, share: 0.2 },
  { reach: 0.3, share: 0.3 },
  { reach: 0, share: 0.5 },
] as const;
const MOST_ANSWERED = 100;

function nationalMarket(
  { inspect }: Exchange,
  { series, legs }: Pick<AuctionNotice, 'series' | 'legs'>,
): BidAndAsk {
  if (legs) return inspect.complex.strategy(legs).summary?.national ?? {};
  const nbbo = inspect.series(series)?.nbbo;
  return { bid: nbbo?.bid?.price, ask: nbbo?.ask?.price };
}

/** Starts as near to the other side of the market as the rule allows, which leaves room to improve. */
export function brokerAuction(exchange: Exchange, dice: Dice, series: SeriesName, id: string): Command[] {
  const offered = FLOW.filter(([mechanism]) => VENUE_PROFILES[exchange.venue].mechanisms.includes(mechanism));
  const picked = dice.pick(offered);
  const side: Side = dice.chance(0.5) ? 'buy' : 'sell';
  const far = priceBetween(nationalMarket(exchange, { series }), side, 1);
  if (!picked || far === undefined) return [];
  const [mechanism, qty] = picked;
  const terms = { id, by: SIMULATED_BROKER, series, side, qty };
  if (mechanism === 'block')
    return ifTaken(exchange, { type: 'order', ...terms, price: far, auction: 'block' });

  const { prices } = exchange.inspect.auctions.startingPrices({ mechanism, series, side, qty });
  const price =
    side === 'buy'
      ? Math.min(far, prices?.highest?.price ?? far)
      : Math.max(far, prices?.lowest?.price ?? far);
  const autoMatch = mechanism !== 'solicitation' && dice.chance(AUTO_MATCH_SHARE) ? 'market' : undefined;
  return ifTaken(exchange, {
    type: 'cross',
    mechanism,
    ...terms,
    price,
    autoMatch,
    contra: { id: `${id}-C` },
  });
}

/** They know only what the notice says, so a Block Order that hides its side is answered on both. */
export function makerAnswers(exchange: Exchange, notice: AuctionNotice): Command[] {
  const market = nationalMarket(exchange, notice);
  const sides = notice.side ? [opposite(notice.side)] : SIDES;
  const isOfUse = (side: Side, price: Price): boolean =>
    reaches(opposite(side), notice.price ?? price, price);
  return HABITS.flatMap(({ reach, share }, index) =>
    sides.flatMap((side) => {
      const by = SIMULATED_MAKERS[index];
      // Bids and offers that met in the middle would lock.
      const price = priceBetween(market, side, reach / sides.length);
      if (by === undefined || price === undefined || !isOfUse(side, price)) return [];
      const qty = Math.min(Math.ceil(share * (notice.qty ?? MOST_ANSWERED)), MOST_ANSWERED);
      const id = `A${notice.auction}${side.charAt(0)}`;
      return ifTaken(exchange, { type: 'respond', id, by, to: notice.auction, side, qty, price });
    }),
  );
}
