import { z } from 'zod';
import type { CrowdAnswer, FloorCalls, FloorViews } from '../../../api/index.ts';
import {
  fields as f,
  isStock,
  legList,
  parseCommand,
  type ClassSummary,
  type Leg,
} from '../../../engine/index.ts';
import { InputError } from '../../files/input-error.ts';
import type { Host } from '../../host/host.ts';
import { crowdAnswers } from '../../simulation/market/crowd-answers.ts';
import type { HandlersFor } from '../protocol/call.ts';
import { readParams, valueOf } from '../protocol/params.ts';
import { view, type ViewsFor } from '../protocol/view.ts';

const instrument = z.strictObject({ series: f.series.optional(), legs: legList.optional() });

function legsOf({ series, legs = [] }: z.output<typeof instrument>): readonly Leg[] {
  return series === undefined ? legs : [{ side: 'buy', ratio: 1, series }];
}

function classOf({ workspace }: Host, legs: readonly Leg[]): ClassSummary {
  const { inspect } = workspace.exchange;
  const symbols = legs.map((leg) => {
    const symbol = isStock(leg) ? leg.series : inspect.series(leg.series)?.class;
    if (symbol === undefined)
      throw new InputError('unknown-series', `${leg.series} is not listed.`, 'series');
    return symbol;
  });
  const listed = inspect.classes().find(({ symbol }) => symbols.every((each) => each === symbol));
  if (!listed || legs.length === 0)
    throw new InputError('one-class', 'Ask about a series, or about legs that are all in one class.');
  return listed;
}

function crowdMarket(host: Host, legs: readonly Leg[]): CrowdAnswer[] {
  const { exchange, journal } = host.workspace;
  const listed = classOf(host, legs);
  const badges = exchange.inspect
    .users()
    .filter(({ role, firm }) => role === 'market-maker' && listed.marketMakers.includes(firm));
  const simulated = badges.filter(({ id }) => journal.meta('simulation')?.users.includes(id));
  const firms = Map.groupBy(simulated.length > 0 ? simulated : badges, ({ firm }) => firm);
  const makers = [...firms.values()].flatMap((users) => users.slice(0, 1));
  const answers = crowdAnswers(exchange, listed, legs, makers);
  if (answers.length > 0) return answers;
  const why =
    makers.length === 0
      ? `no Market Maker is appointed in ${listed.symbol}`
      : 'there is no orderly market or underlying price to go by';
  throw new InputError('no-answer', `Nobody answered, because ${why}.`);
}

export const FLOOR_CALLS: HandlersFor<FloorCalls> = {
  askCrowd: ({ host, params }) => crowdMarket(host, legsOf(readParams(instrument, params))),
};

export const FLOOR_VIEWS: ViewsFor<FloorViews> = {
  floorOutlook: view({ request: z.unknown() }, 'any commit', ({ workspace }, { request }) => {
    const command = valueOf(parseCommand(request));
    if (command.type !== 'cross' || command.mechanism !== 'floor')
      throw new InputError('bad-value', 'Only a floor cross has an outlook.', 'request');
    // Only the workspace knows which connection the cross would travel on.
    const problem = workspace.check(command);
    const outlook = problem ? { problem, shares: [] } : workspace.exchange.inspect.floor.preview(command);
    return { ...outlook, short: outlook.shares.reduce((left, { qty }) => left - qty, command.qty) };
  }),
  legPrices: view(
    { legs: legList, net: f.netPrice.optional(), user: f.memberId.optional() },
    'any commit',
    ({ workspace }, { legs, net, user }) => {
      const calculated = workspace.exchange.inspect.floor.calculate(legs, net ?? 0, user);
      const { market, conforming } = calculated;
      return net === undefined && market ? { market, conforming } : calculated;
    },
  ),
  snapshot: view(
    { user: f.memberId },
    ['snapshot'],
    ({ workspace }, { user }) => workspace.exchange.inspect.floor.snapshot(user) ?? null,
  ),
};
