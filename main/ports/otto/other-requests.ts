/** Add Complex Instrument, Modify Trade, Kill Switch and Subscription. */
import type { Leg, Split, User } from '../../../engine/index.ts';
import type { PortContext } from '../wire/gateway.ts';
import { clearingOf, instrumentOf } from './fields.ts';
import { ADD_COMPLEX_RESPONSE, MODIFY_TRADE_RESPONSE, SUBSCRIPTION_RESPONSE } from './messages.ts';
import { TOPICS } from './outlet.ts';
import { causeOf, meaning, reject } from './rejects.ts';
import { wasRefused, type RequestContext } from './request-context.ts';
import type { Request } from './requests.ts';
import { firmIdOf, SIDES } from './values.ts';

const MOST_LEGS = 10;
const MOST_SPLITS = 10;
const LARGEST_RATIO = 9999;

/** A class's symbol, from its number, its name or both. */
export function productOf({ instruments, exchange }: PortContext, id: number, name: string): string {
  const symbol = id === 0 ? name : instruments.product(id);
  const listed = exchange.inspect.classes().find((each) => each.symbol === symbol);
  return listed && ['', listed.symbol].includes(name) ? listed.symbol : reject('product');
}

function legOf(context: PortContext, product: string, entry: Request<'S'>['entries'][number]): Leg {
  const { LegType, LegInstrumentId, LegSide, LegRatio: ratio } = entry;
  const side = meaning(SIDES, LegSide, 'side');
  if (ratio === 0 || ratio > LARGEST_RATIO) reject('legRatio');
  if (meaning({ S: true, O: false }, LegType, 'legType'))
    return LegInstrumentId === 0 ? { side, ratio, series: product } : reject('instrument');
  return { side, ratio, series: instrumentOf(context, LegInstrumentId).series ?? reject('instrument') };
}

export function addComplexInstrument(
  { context, outlet, directory, sender }: RequestContext,
  request: Request<'S'>,
): void {
  const { now, exchange, instruments } = context;
  if (request.NumLegs < 2 || request.NumLegs > MOST_LEGS) reject('legCount');
  const product = productOf(context, request.ProductId, request.ProductName);
  const written = request.entries.map((entry) => legOf(context, product, entry));
  const { summary, problem = summary?.fault } = exchange.inspect.complex.strategy(written);
  if (problem) reject(causeOf(problem));
  if (summary?.class !== product) reject('product');

  const { id, legs } = instruments.strategy(written);
  // The legs may have been sorted or mirrored, so even an account that takes no directory is shown them.
  const showLegs = (): void =>
    outlet.accounts.get(sender.by)?.publish(directory.strategyEntry(now, { id, legs, product }));
  const isNew = directory.announce(now, legs);
  if (isNew && !outlet.wants(sender.by, 's')) showLegs();
  outlet.send(sender.by, now, ADD_COMPLEX_RESPONSE, { ...request, InstrumentId: id });
  if (!isNew) showLegs();
}

function splitOf(entry: Request<'M'>['entries'][number], capacity: string | undefined): Split {
  if (entry.OCCAccount === 0) reject('clearing');
  if (entry.Capacity !== '' && entry.Capacity !== capacity) reject('capacity');
  const position = meaning(
    { O: 'open', C: 'close', '': undefined } as const,
    entry.OpenClose,
    'positionEffect',
  );
  return { qty: entry.AllocQty, ...clearingOf(entry), position };
}

export function modifyTrade(
  { context, outlet, fills, sender, apply }: RequestContext,
  request: Request<'M'>,
): void {
  const fill = fills.find(request.MatchId);
  if (fill?.user !== sender.by) return reject('matchId');
  const { executed, tradeId: trade, side } = fill;
  if (![executed.InstrumentId, executed.LegInstrumentId].includes(request.InstrumentId)) reject('instrument');
  if (request.ClOrdId !== executed.ClOrdId) reject('clOrdId');
  if (request.CrossId !== executed.CrossId) reject('crossId');
  if (request.Side !== executed.Side) reject('side');
  if (request.Quantity !== executed.Quantity) reject('quantity');
  if (request.NumSplits === 0 || request.NumSplits > MOST_SPLITS) reject('format');
  const splits = request.entries.map((entry) => splitOf(entry, executed.Capacity));
  if (wasRefused(apply({ type: 'allocate', by: sender.by, trade, side, splits }))) return;
  outlet.send(sender.by, context.now, MODIFY_TRADE_RESPONSE, request);
}

export function killSwitch(
  { context, apply }: RequestContext,
  request: Request<'K'>,
  { id: by, firm }: User,
): void {
  if (request.TargetFirmId !== firmIdOf(firm)) reject('firm');
  if (request.KillAction !== 'A') reject('killAction');
  const users = context.exchange.inspect.users().flatMap((user) => (user.firm === firm ? user.id : []));
  apply({ type: 'killSwitch', by, users, port: 'otto' });
}

export function subscribe({ context, outlet, sender }: RequestContext, request: Request<'F'>): void {
  if (!new RegExp(`^[ ${TOPICS.join('')}]*$`).test(request.Subscription)) reject('format');
  outlet.subscribe(sender.by, request.Subscription);
  outlet.send(sender.by, context.now, SUBSCRIPTION_RESPONSE, request);
}
