/** Prints a response's share, leg by leg. */
import type { Clearing } from '../../clearing/clearing.ts';
import type { Matcher } from '../../market/matching/matcher.ts';
import { assert } from '../../model/assert.ts';
import type { Counters } from '../../model/counters.ts';
import type { Outbox } from '../../model/outbox.ts';
import type { MarketWideRisk } from '../../risk/market-wide.ts';
import type { Share } from './allocation.ts';
import { FlexLegInterest } from './flex-order.ts';
import { pricedAt } from './leg-prices.ts';
import type { OpenSeries } from './open-series.ts';

export interface FlexPrintingParts {
  readonly out: Outbox;
  readonly counters: Counters;
  readonly clearing: Clearing;
  readonly matcher: Matcher;
  readonly marketWide: MarketWideRisk;
}

export function printShare(
  parts: FlexPrintingParts,
  series: OpenSeries,
  { response, qty, reason }: Share,
): void {
  const { out, counters, matcher, marketWide, clearing } = parts;
  const { order, legs } = response.period;
  const priced = pricedAt(legs, response.limit);
  assert(priced, 'a FLEX response has no leg prices');
  const tier = reason.code === 'cabinet' ? 'cabinet' : 'floor';
  const allocation = { tier, contracts: order.leaves, size: response.leaves, reason } as const;
  for (const party of [order, response]) {
    party.leaves -= qty;
    party.filled += qty;
  }
  const tradeIds = priced.map((leg) => {
    const fill = { resting: new FlexLegInterest(response, leg, qty), qty: qty * leg.ratio, allocation };
    matcher.tradeOffBook(leg.series, new FlexLegInterest(order, leg, qty), leg.price, fill);
    const trade = clearing.correctable.find(counters.latestTradeId);
    assert(trade, 'a FLEX trade was not kept');
    series.traded(leg, trade);
    return trade.tradeId;
  });
  const contracts = legs.reduce((sum, { ratio }) => sum + qty * ratio, 0);
  for (const { orderId, terms, leaves, user } of [order, response]) {
    marketWide.count(user, terms.legs ? 'complexContracts' : 'contracts', contracts);
    if (!terms.legs) continue;
    const fill = { at: out.now, orderId, order: terms, qty, price: response.limit, leaves, tradeIds, reason };
    out.emit({ type: 'complexFill', ...fill });
    clearing.correctable.group({ type: 'complexFill', ...fill });
  }
}
