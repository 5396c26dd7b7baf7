/** What a client sends in OTTO 3.0.0. */
import type { Command } from '../../../engine/index.ts';
import { char, Layout, MessageSet, price8, reserved, text, uint, type MessageOf } from '../wire/layout.ts';

export const NEW_ORDER_LONG = new Layout(
  'A',
  'New Order, long',
  {
    FirmId: text(4),
    InstrumentId: uint(4),
    ClOrdId: text(16),
    CMTA: uint(4),
    ClearingAccount: text(4),
    OCCAccount: uint(4),
    CustAcct: text(10),
    PreferredParty: text(3),
    ALOInst: char,
    ISO: char,
    Side: char,
    OrderType: char,
    Price: price8,
    Quantity: uint(4),
    MinQty: uint(4),
    TIF: char,
    Capacity: char,
    AuctionType: char,
    AuctionId: uint(4),
    AuctionDuration: uint(4),
    DisclosureMask: uint(1),
    PriceProtection: char,
    DisplayQty: uint(2),
    DisplayWhen: char,
    DisplayMethod: char,
    DisplayLowQty: uint(2),
    DisplayHighQty: uint(2),
    PositionEffectMask: uint(2),
    StockLegShortSale: char,
    StockLegMpid: text(4),
    StockCapacity: char,
    Reserved: reserved(9),
    NumFlexLegs: uint(1),
  },
  { count: 'NumFlexLegs', entry: { LegPrice: price8, Reserved: reserved(8) } },
);

export const NEW_ORDER_SHORT = new Layout('B', 'New Order, short', {
  FirmId: text(4),
  InstrumentId: uint(4),
  ClOrdId: text(16),
  ALOInst: char,
  ISO: char,
  Side: char,
  OrderType: char,
  Price: price8,
  Quantity: uint(2),
  TIF: char,
  Capacity: char,
  AuctionType: char,
  AuctionId: uint(4),
  PriceProtection: char,
  PositionEffectMask: uint(2),
  StockCapacity: char,
});

export const REPLACE_ORDER = new Layout('R', 'Replace Order', {
  FirmId: text(4),
  OrigClOrdId: text(16),
  ClOrdId: text(16),
  Quantity: uint(4),
  OrderType: char,
  Price: price8,
  TIF: char,
  CustAcct: text(10),
  PriceProtection: char,
});

export const CANCEL_ORDER = new Layout('C', 'Cancel Order', {
  FirmId: text(4),
  ClOrdId: text(16),
});

export const MASS_CANCEL = new Layout('U', 'Mass Cancel', {
  FirmId: text(4),
  ClRequestId: text(16),
  InstrumentType: char,
  Scope: char,
  ProductId: uint(2),
  InstrumentId: uint(4),
  UnderlyingSymbol: text(13),
});

export const NEW_CROSS = new Layout(
  'X',
  'New Cross Order',
  {
    FirmId: text(4),
    InstrumentId: uint(4),
    CrossType: char,
    AuctionType: char,
    AuctionAllocPct: uint(1),
    Side: char,
    ISO: char,
    PriceProtection: char,
    EffectiveTime: uint(8),
    DisclosureMask: uint(1),
    AuctionDuration: uint(4),
    Reserved: reserved(9),
    PrimaryClOrdId: text(16),
    PrimaryCMTA: uint(4),
    PrimaryClearingAccount: text(4),
    PrimaryOCCAccount: uint(4),
    PrimaryCustAcct: text(10),
    PrimaryPrice: price8,
    PrimaryQuantity: uint(4),
    PrimaryCapacity: char,
    PrimaryPositionEffectMask: uint(2),
    PrimaryStockLegShortSale: char,
    PrimaryStockLegMpid: text(4),
    PrimaryStockCapacity: char,
    ContraClOrdId: text(16),
    ContraCMTA: uint(4),
    ContraClearingAccount: text(4),
    ContraOCCAccount: uint(4),
    ContraCustAcct: text(10),
    ContraOrderType: char,
    ContraPrice: price8,
    ContraQuantity: uint(4),
    ContraCapacity: char,
    ContraPositionEffectMask: uint(2),
    ContraStockLegShortSale: char,
    ContraStockLegMpid: text(4),
    ContraStockCapacity: char,
    NumFlexLegs: uint(1),
  },
  { count: 'NumFlexLegs', entry: { LegPrice: price8, Reserved: reserved(8) } },
);

export const ADD_COMPLEX_INSTRUMENT = new Layout(
  'S',
  'Add Complex Instrument',
  {
    FirmId: text(4),
    ClRequestId: text(16),
    ProductId: uint(2),
    ProductName: text(13),
    NumLegs: uint(1),
  },
  { count: 'NumLegs', entry: { LegType: char, LegInstrumentId: uint(4), LegSide: char, LegRatio: uint(2) } },
);

export const MODIFY_TRADE = new Layout(
  'M',
  'Modify Trade',
  {
    FirmId: text(4),
    InstrumentId: uint(4),
    ClRequestId: text(16),
    ClOrdId: text(16),
    CrossId: uint(4),
    MatchId: uint(4),
    Side: char,
    Quantity: uint(4),
    NumSplits: uint(2),
  },
  {
    count: 'NumSplits',
    entry: {
      AllocQty: uint(4),
      CMTA: uint(4),
      ClearingAccount: text(4),
      OCCAccount: uint(4),
      CustAcct: text(10),
      StockLegMpid: text(4),
      Capacity: char,
      OpenClose: char,
      StockCapacity: char,
    },
  },
);

export const KILL_SWITCH = new Layout('K', 'Member Kill Switch', {
  FirmId: text(4),
  ClRequestId: text(16),
  TargetFirmId: text(4),
  KillAction: char,
});

export const SUBSCRIPTION = new Layout('F', 'Subscription', {
  FirmId: text(4),
  ClRequestId: text(16),
  Subscription: text(16),
});

const LAYOUTS = [
  NEW_ORDER_LONG,
  NEW_ORDER_SHORT,
  REPLACE_ORDER,
  CANCEL_ORDER,
  MASS_CANCEL,
  NEW_CROSS,
  ADD_COMPLEX_INSTRUMENT,
  MODIFY_TRADE,
  KILL_SWITCH,
  SUBSCRIPTION,
];

export const REQUESTS = new MessageSet(LAYOUTS);

export type AnyRequest = MessageOf<(typeof LAYOUTS)[number]>;
export type Request<Type extends AnyRequest['type']> = Extract<AnyRequest, { type: Type }>;

/** The request whose command the engine is carrying out. Its answers go out among that command's other reports. */
export interface InHand {
  readonly user: string;
  readonly request: AnyRequest;
  readonly command: Command;
  /** For a cancel that the port makes on the request's behalf, whose failure is no reject. */
  readonly cancelReason?: 'U' | 'Z';
}

/** The id that a Reject names. */
export function idOf(request: AnyRequest): string {
  if (request.type === 'X') return request.PrimaryClOrdId;
  return 'ClRequestId' in request ? request.ClRequestId : request.ClOrdId;
}
