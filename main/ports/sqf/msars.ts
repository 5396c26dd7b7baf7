/** Market sweeps and auction responses (MSARs), which the engine takes as orders. */
import type { Command, OrderInstructions, Price, Side } from '../../../engine/index.ts';
import type { SoupAccount } from '../soup/account.ts';
import type { PortContext } from '../wire/gateway.ts';
import type { Instrument } from '../wire/instruments.ts';
import type { Link } from '../wire/link.ts';
import { msarOrderId } from '../wire/quote-ids.ts';
import type { PortState } from './port-state.ts';
import { COMPLEX_ACCEPT, COMPLEX_REJECT, SIMPLE_ACCEPT, SIMPLE_REJECT } from './replies.ts';
import type { Request } from './requests.ts';
import { spellingOf } from './spelling.ts';
import { STATUS, statusAfter, statusOf, type Status } from './status.ts';

type Msar = Request<'SB' | 'SX'>;
type Terms = Pick<OrderInstructions, 'id' | 'by' | 'side' | 'qty' | 'marking' | 'port' | 'connection'> & {
  readonly price: Price;
};

const SIDES: Readonly<Record<string, Pick<Terms, 'side' | 'marking'>>> = {
  B: { side: 'buy' },
  S: { side: 'sell' },
  T: { side: 'buy', marking: 'short' },
  X: { side: 'buy', marking: 'short-exempt' },
  Y: { side: 'sell', marking: 'short' },
  Z: { side: 'sell', marking: 'short-exempt' },
};

export function answerMsar(
  port: PortState,
  account: SoupAccount,
  link: Link,
  msar: Msar,
  rejection: Status | undefined,
): void {
  const Status = rejection ?? enter(port, link, msar);
  if (Status !== STATUS.ok)
    account.publish((msar.type === 'SB' ? SIMPLE_REJECT : COMPLEX_REJECT).encode({ ...msar, Status }));
}

function enter(port: PortState, link: Link, msar: Msar): Status {
  const { context } = port;
  const instrument = context.instruments.find(msar.InstrumentId);
  if (!instrument || (instrument.legs === undefined) !== (msar.type === 'SB')) return STATUS.badInstrument;
  const sided = SIDES[msar.Side];
  if (!sided || (sided.marking && msar.type === 'SB')) return STATUS.badSide;
  if (
    !['A', 'M'].includes(msar.MsarType) ||
    (msar.type === 'SX' && !['L', 'N'].includes(msar.PriceProtection))
  )
    return STATUS.badIndicator;
  const price = msar.type === 'SB' ? msar.Price : netPrice(msar, sided.side);
  if (price === undefined) return STATUS.badPrice;

  const { Badge: by, MessageId: messageId, Contracts: qty } = msar;
  const id = msarOrderId(port.nextSequence(), messageId);
  const terms: Terms = { id, by, ...sided, qty, price, port: 'sqf', connection: link.connection };
  const command =
    msar.MsarType === 'A' ? response(context, msar, terms) : sweep(context, msar, instrument, terms);
  if (typeof command === 'string') return command;
  const acceptance =
    msar.type === 'SB' ? SIMPLE_ACCEPT.encode(msar) : COMPLEX_ACCEPT.encode({ ...msar, Price: price });
  const events = port.apply(command, { badge: by, messageId, acceptance });
  for (const event of events)
    if (event.type === 'rejected' && event.order.id === id) return statusOf(event.reason);
  return statusAfter(events);
}

/** The sender pays a debit and receives a credit. The engine's net price is what the strategy's buyer pays. */
function netPrice({ Price: amount, DebitCredit }: Request<'SX'>, side: Side): Price | undefined {
  if (amount < 0 || !(amount === 0 ? ['D', 'C', ''] : ['D', 'C']).includes(DebitCredit)) return undefined;
  return (DebitCredit === 'D') === (side === 'buy') ? amount : 0 - amount;
}

const asksForNational = (msar: Msar): boolean => msar.type === 'SX' && msar.PriceProtection === 'N';

function sweep(
  { exchange }: PortContext,
  msar: Msar,
  instrument: Instrument,
  terms: Terms,
): Command | Status {
  if (msar.AuctionId !== 0) return STATUS.badAuction;
  const { series, legs } = instrument;
  if (legs)
    return { type: 'complexOrder', ...terms, legs, tif: 'ioc', dntt: asksForNational(msar) || undefined };
  const joinsOpening = exchange.inspect.series(series)?.state !== 'open';
  return { type: 'order', ...terms, series, ...(joinsOpening ? { sweep: true } : { tif: 'ioc' }) };
}

function response(
  { exchange: { inspect }, instruments }: PortContext,
  msar: Msar,
  terms: Terms,
): Command | Status {
  const to = msar.AuctionId;
  const running =
    inspect.auctions.running().find(({ auction }) => auction === to) ??
    inspect.complex.exposures().find(({ exposure }) => exposure === to);
  const spelling = running && spellingOf(instruments, running);
  if (spelling?.id !== msar.InstrumentId) return STATUS.badAuction;
  // A response cannot carry Do Not Trade Through.
  if (asksForNational(msar)) return STATUS.notPermitted;
  return {
    type: 'respond',
    ...terms,
    to,
    side: spelling.side(terms.side),
    price: spelling.price(terms.price),
  };
}
