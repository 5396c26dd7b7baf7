/** A change of the best bid or offer, for a series and for a strategy. */
import type { SeriesHead } from './depth-messages.ts';
import { fitsShort } from './layouts/common.ts';
import { SPREAD } from './layouts/spread.ts';
import { TOP } from './layouts/top.ts';
import type { Top, TopChange } from './shown-book.ts';
import type { StrategyHead } from './spread-messages.ts';

type Figures = Readonly<Record<string, number>>;

function oneSide(top: Top): Figures {
  return {
    Price: top.price,
    Size: top.size,
    CustSize: top.customer,
    ProCustSize: top.professional,
    MarketSize: top.market,
    DnttSize: top.dntt,
    DnttMarketSize: top.dnttMarket,
  };
}

/** A two-sided message has the same fields twice, after `Bid` and after `Ask`. */
function bothSides({ bid, ask }: TopChange): Figures {
  const named = (prefix: string, top: Top): [string, number][] =>
    Object.entries(oneSide(top)).map(([name, value]) => [prefix + name, value]);
  return Object.fromEntries([...named('Bid', bid), ...named('Ask', ask)]);
}

export function topMessage(head: SeriesHead, change: TopChange): Buffer {
  const { bid, ask, changed } = change;
  if (changed === 'both')
    return (fitsShort(bid, ask) ? TOP.bothShort : TOP.bothLong).encode({ ...head, ...bothSides(change) });
  const top = change[changed];
  return TOP[`${changed}${fitsShort(top) ? 'Short' : 'Long'}`].encode({ ...head, ...oneSide(top) });
}

export function spreadTopMessage(head: StrategyHead, change: TopChange): Buffer {
  const { changed } = change;
  return SPREAD[changed].encode({
    ...head,
    ...(changed === 'both' ? bothSides(change) : oneSide(change[changed])),
  });
}
