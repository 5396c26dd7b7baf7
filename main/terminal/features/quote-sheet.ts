import { z } from 'zod';
import type {
  QuotePlan,
  QuoteSheetCalls,
  QuoteSheetViews,
  SheetId,
  TheoreticalValues,
} from '../../../api/index.ts';
import { CENT, fields as f, formatCount, MAX_CONTRACTS } from '../../../engine/index.ts';
import { InputError } from '../../files/input-error.ts';
import type { Workspace } from '../../host/workspace.ts';
import {
  impliedVolatility,
  quoteAround,
  sheetMarket,
  theoreticalValues,
  VOLATILITY,
  type SheetMarket,
} from '../../simulation/quoting/pricing.ts';
import type { Call, HandlersFor } from '../protocol/call.ts';
import { readParams } from '../protocol/params.ts';
import { MARKET, view, type ViewsFor } from '../protocol/view.ts';

const percentAYear = f.field(`a percentage from ${VOLATILITY.min} to ${VOLATILITY.max}`, (text) => {
  const percent = /^\d+(\.\d+)?%?$/.test(text) ? parseFloat(text) : NaN;
  return percent >= VOLATILITY.min && percent <= VOLATILITY.max ? percent : undefined;
});

const sheetKeys = { user: f.memberId, class: f.classSymbol, expiration: f.date };
const valueKeys = { ...sheetKeys, volatility: percentAYear.optional() };
const planRequest = z.strictObject({
  ...valueKeys,
  width: f.price.refine((width) => width >= CENT, 'must be at least 0.01'),
  size: f.quantity.refine((size) => size <= MAX_CONTRACTS, `may be at most ${formatCount(MAX_CONTRACTS)}`),
  refill: f.flag.default(false),
});

function marketOf({ exchange, sequencer }: Workspace, id: SheetId): SheetMarket {
  return sheetMarket(exchange, id, sequencer.clock.now());
}

function chooseVolatility(
  given: number | undefined,
  followed: QuotePlan | undefined,
  market: SheetMarket,
): Omit<TheoreticalValues, 'values'> {
  if (given !== undefined) return { volatility: given, volatilityFrom: 'given' };
  if (followed) return { volatility: followed.volatility, volatilityFrom: 'following' };
  const implied = impliedVolatility(market);
  return {
    volatility: implied ?? VOLATILITY.usual,
    volatilityFrom: implied === undefined ? 'default' : 'market',
  };
}

function readPlan({ host: { workspace }, params }: Call): {
  id: SheetId;
  plan: QuotePlan;
  market: SheetMarket;
} {
  const { width, size, refill, volatility: given, ...id } = readParams(planRequest, params);
  const market = marketOf(workspace, id);
  if (market.series.length === 0) {
    throw new InputError('no-series', `No series of ${id.class} expires on ${id.expiration}.`, 'expiration');
  }
  const { volatility } = chooseVolatility(given, workspace.autoQuoter.planOf(id), market);
  return { id, plan: { width, size, refill, volatility }, market };
}

export const QUOTE_SHEET_VIEWS: ViewsFor<QuoteSheetViews> = {
  quoteSheet: view(sheetKeys, [...MARKET, 'autoQuote', 'time'], ({ workspace }, id) => {
    const { series, underlying } = marketOf(workspace, id);
    const rows = series.map((each) => {
      const live = workspace.exchange.inspect.quote(id.user, each.name);
      const quote = live && { bid: live.bid, ask: live.ask };
      return { series: each, quote, note: workspace.autoQuoter.noteOn(id, each.name) };
    });
    return { underlying, rows };
  }),
  theoreticalValues: view(
    valueKeys,
    ['underlying', 'autoQuote', 'time'],
    ({ workspace }, { volatility, ...id }) => {
      const market = marketOf(workspace, id);
      const chosen = chooseVolatility(volatility, workspace.autoQuoter.planOf(id), market);
      const values = [...theoreticalValues(market, chosen.volatility)].map(
        ([name, value]) => [name, Math.round(value / CENT) * CENT] as const,
      );
      return { ...chosen, values: Object.fromEntries(values) };
    },
  ),
  following: view(
    { user: f.memberId },
    ['autoQuote', 'purged', 'reentered', 'connection', 'state', 'underlying', 'time'],
    ({ workspace }, { user }) => workspace.autoQuoter.of(user),
  ),
};

export const QUOTE_SHEET_CALLS: HandlersFor<QuoteSheetCalls> = {
  priceQuotes(call) {
    const { id, plan, market } = readPlan(call);
    if (!market.underlying) {
      throw new InputError(
        'no-underlying',
        `${id.class}'s underlying has no price. Set one under Operations, Listings.`,
      );
    }
    const values = [...theoreticalValues(market, plan.volatility)];
    return {
      quotes: values.map(([series, value]) => ({ series, ...quoteAround(value, plan, market.increments) })),
    };
  },
  startFollowing(call) {
    const { id, plan } = readPlan(call);
    call.host.workspace.autoQuoter.start(id, plan);
    call.host.announce('autoQuote');
    return null;
  },
  stopFollowing({ host, params }) {
    host.workspace.autoQuoter.stop(readParams(z.strictObject(sheetKeys), params));
    host.announce('autoQuote');
    return null;
  },
};
