import { z } from 'zod';
import {
  MAX_RESTING_STRATEGIES,
  MAX_SAVED_STRATEGIES,
  MAX_STRATEGY_NAME,
  type LegMarket,
  type SavedStrategy,
  type StrategyCalls,
  type StrategyView,
  type StrategyViews,
} from '../../../api/index.ts';
import {
  fields as f,
  legList,
  MINUTE_MS,
  volatilityAt,
  type Leg,
  type SeriesSummary,
  type StrategySummary,
} from '../../../engine/index.ts';
import { InputError } from '../../files/input-error.ts';
import type { Change, Host } from '../../host/host.ts';
import { VOLATILITY } from '../../simulation/quoting/pricing.ts';
import type { HandlersFor } from '../protocol/call.ts';
import { CallError, readParams } from '../protocol/params.ts';
import { LISTINGS, MARKET, ORDERS, view, type ViewsFor } from '../protocol/view.ts';

const STRATEGY: Change[] = [...MARKET, 'settings', 'complexClass'];

const named = z.strictObject({
  name: z
    .string()
    .trim()
    .min(1, 'must not be empty')
    .max(MAX_STRATEGY_NAME, `may be at most ${MAX_STRATEGY_NAME} characters`)
    .regex(/^\P{Cc}*$/u, 'may not hold control characters'),
});

function summaryOf({ workspace }: Host, legs: readonly Leg[]): StrategySummary {
  const { summary, problem } = workspace.exchange.inspect.complex.strategy(legs);
  if (summary) return summary;
  throw new CallError(problem ?? { code: 'strategy', text: 'These legs are not a strategy.' });
}

function strategyOf(host: Host, legs: readonly Leg[]): StrategyView {
  const { exchange, sequencer } = host.workspace;
  const summary = summaryOf(host, legs);
  const stock = exchange.inspect.classes().find(({ symbol }) => symbol === summary.class)?.underlying;
  const underlying = stock && (stock.bid + stock.ask) / 2;
  const valuedAt = Math.floor(sequencer.clock.now() / MINUTE_MS) * MINUTE_MS;

  const impliedBy = (series: SeriesSummary | undefined): number | undefined => {
    if (!series?.nbbo.ask || underlying === undefined) return undefined;
    return volatilityAt(
      series,
      underlying,
      ((series.nbbo.bid?.price ?? 0) + series.nbbo.ask.price) / 2,
      valuedAt,
    );
  };
  const listed = legs.map(({ series }) => exchange.inspect.series(series));
  const implied = listed.map(impliedBy);
  const known = implied.filter((each) => each !== undefined);
  const borrowed = known.length > 0 ? known.reduce((a, b) => a + b) / known.length : VOLATILITY.usual / 100;
  const markets = legs.map(({ series }, index): LegMarket => {
    const [option, own] = [listed[index], implied[index]];
    if (!option) return { series, bid: stock?.bid, ask: stock?.ask, implied: false };
    const { bid, ask } = option;
    return {
      series,
      bid: bid?.price,
      ask: ask?.price,
      volatility: own ?? borrowed,
      implied: own !== undefined,
    };
  });
  return { ...summary, markets, underlying, valuedAt };
}

const savedIn = ({ workspace }: Host): readonly SavedStrategy[] => workspace.journal.meta('strategies') ?? [];

function keep(host: Host, strategies: readonly SavedStrategy[]): null {
  host.workspace.journal.setMeta('strategies', strategies);
  host.announce('savedStrategies');
  return null;
}

export const STRATEGY_VIEWS: ViewsFor<StrategyViews> = {
  strategy: view({ legs: legList }, [...STRATEGY, 'time'], (host, { legs }) => strategyOf(host, legs)),
  strategies: view({ class: f.classSymbol }, STRATEGY, ({ workspace }, params) =>
    workspace.exchange.inspect.complex.strategies(params.class, MAX_RESTING_STRATEGIES),
  ),
  listedSeries: view({ class: f.classSymbol }, LISTINGS, ({ workspace }, params) =>
    workspace.exchange.inspect.listedSeries(params.class),
  ),
  complexExposures: view({}, [...ORDERS, 'exposure'], ({ workspace }) =>
    workspace.exchange.inspect.complex.exposures(),
  ),
  complexClasses: view({}, ['classListed', 'complexClass'], ({ workspace: { exchange } }) =>
    exchange.inspect.classes().flatMap(({ symbol }) => {
      const settings = exchange.inspect.complex.classSettings(symbol);
      return settings ? { class: symbol, ...settings } : [];
    }),
  ),
  savedStrategies: view({}, ['savedStrategies'], savedIn),
};

export const STRATEGY_CALLS: HandlersFor<StrategyCalls> = {
  saveStrategy({ host, params }) {
    const { name, legs } = readParams(named.extend({ legs: legList }), params);
    const summary = summaryOf(host, legs);
    if (summary.fault) throw new CallError(summary.fault);
    const saved = savedIn(host);
    if (saved.some((each) => each.name === name))
      throw new InputError(
        'name-taken',
        `A strategy is already saved as "${name}". Choose another name.`,
        'name',
      );
    if (saved.length >= MAX_SAVED_STRATEGIES)
      throw new InputError(
        'too-many',
        `A workspace keeps ${MAX_SAVED_STRATEGIES} strategies. Delete one first.`,
      );
    return keep(host, [{ name, class: summary.class, legs }, ...saved]);
  },
  deleteStrategy({ host, params }) {
    const { name } = readParams(named, params);
    const saved = savedIn(host);
    const others = saved.filter((each) => each.name !== name);
    if (others.length === saved.length)
      throw new InputError('not-saved', `No strategy is saved as "${name}".`, 'name');
    return keep(host, others);
  },
};
