/** What the exchange sends in OTTO 3.0.0. Every request is answered at once, so there is no Pending message. */
import { char, Layout, MessageSet, price8, reserved, text, uint } from '../wire/layout.ts';

export const SYSTEM_EVENT = new Layout('z', 'System Event', {
Timestamp: uint(8), EventCode: char, Version: uint(1), SubVersion: uint(1) });

export const SIMPLE_DIRECTORY = new Layout('o', 'Simple Instrument Directory', {
Timestamp: uint(8), ProductId: uint(2), ProductName: text(13), InstrumentId: uint(4), ExpYear: uint(1), ExpMonth: uint(1), ExpDay: uint(1), StrikePrice: price8, OptionType: char, ClosingType: char, Tradable: char, ClosingOnly: char, ContractSize: uint(2), MPV: char, SecuritySymbol: text(8), Reserved: reserved(16) });

export const COMPLEX_DIRECTORY = new Layout('s', 'Complex Instrument Directory', {
Timestamp: uint(8), ProductId: uint(2), ProductName: text(13), InstrumentId: uint(4), Reserved: reserved(1), NumLegs: uint(1) }, { count: 'NumLegs', entry: { LegType: char, LegInstrumentId: uint(4), LegSide: char, LegRatio: uint(2), LegId: uint(1) } });

export const TRADING_ACTION = new Layout('i', 'Trading Action', {
Timestamp: uint(8), ProductId: uint(2), InstrumentId: uint(4), TradingState: char });

export const AUCTION_NOTIFICATION = new Layout('n', 'Auction Notification', {
Timestamp: uint(8), InstrumentType: char, InstrumentId: uint(4), AuctionId: uint(4), OrderType: char, Side: char, Price: price8, Quantity: uint(4), ExecFlag: char, Capacity: char, FirmId: text(4), OCCAccount: uint(4), CMTA: uint(4), AuctionEvent: char, AuctionType: char, AuctionDuration: uint(4), BestResponsePrice: price8, BestResponseSize: uint(4), Reserved: reserved(9), NumFlexLegs: uint(1) }, { count: 'NumFlexLegs', entry: { Reserved: reserved(8) } });

export const ACCEPTED_LONG = new Layout('a', 'Order Accepted, long', {
Timestamp: uint(8), FirmId: text(4), InstrumentId: uint(4), OrderId: uint(8), ClOrdId: text(16), CMTA: uint(4), ClearingAccount: text(4), OCCAccount: uint(4), CustAcct: text(10), PreferredParty: text(3), ALOInst: char, ISO: char, Side: char, OrderType: char, Price: price8, Quantity: uint(4), MinQty: uint(4), TIF: char, Capacity: char, AuctionType: char, AuctionId: uint(4), DisclosureMask: uint(1), PriceProtection: char, DisplayQty: uint(2), DisplayWhen: char, DisplayMethod: char, DisplayLowQty: uint(2), DisplayHighQty: uint(2), PositionEffectMask: uint(2), StockLegShortSale: char, StockLegMpid: text(4), StockCapacity: char, Reserved: reserved(9), NumFlexLegs: uint(1) }, { count: 'NumFlexLegs', entry: { Reserved: reserved(8) } });

export const ACCEPTED_SHORT = new Layout('b', 'Order Accepted, short', {
Timestamp: uint(8), FirmId: text(4), InstrumentId: uint(4), OrderId: uint(8), ClOrdId: text(16), ALOInst: char, ISO: char, Side: char, OrderType: char, Price: price8, Quantity: uint(2), TIF: char, Capacity: char, AuctionType: char, AuctionId: uint(4), PriceProtection: char, PositionEffectMask: uint(2), StockCapacity: char });

export const REPLACED = new Layout('r', 'Order Replaced', {
Timestamp: uint(8), FirmId: text(4), InstrumentId: uint(4), OrigOrderId: uint(8), OrderId: uint(8), OrigClOrdId: text(16), ClOrdId: text(16), ALOInst: char, ISO: char, Side: char, OrderType: char, Price: price8, Quantity: uint(4), TIF: char, CustAcct: text(10), Capacity: char, AuctionType: char, AuctionId: uint(4), PositionEffectMask: uint(2), PriceProtection: char });

export const CANCELED = new Layout('c', 'Order Canceled', {
Timestamp: uint(8), FirmId: text(4), InstrumentId: uint(4), OrderId: uint(8), ClOrdId: text(16), CancelReason: char });

export const EXECUTED = new Layout('e', 'Order Executed', {
Timestamp: uint(8), FirmId: text(4), ProductId: uint(2), OrdExecType: char, InstrumentId: uint(4), LegInstrumentId: uint(4), LegId: uint(1), AuctionType: char, OrderId: uint(8), ClOrdId: text(16), CrossId: uint(4), MatchId: uint(4), Side: char, StockLegShortSale: char, Price: price8, Quantity: uint(4), Liquidity: uint(1) });

export const TRADE_DETAILS = new Layout('t', 'Trade Details', {
Timestamp: uint(8), FirmId: text(4), ProductId: uint(2), OrdExecType: char, InstrumentId: uint(4), LegInstrumentId: uint(4), LegId: uint(1), TransType: char, EventSource: char, AuctionType: char, OrderId: uint(8), ClOrdId: text(16), CrossId: uint(4), MatchId: uint(4), RefMatchId: uint(4), Side: char, StockLegShortSale: char, Price: price8, Quantity: uint(4), Liquidity: uint(1), CMTA: uint(4), ClearingAccount: text(4), OCCAccount: uint(4), CustAcct: text(10), StockVenue: char, StockLegMpid: text(4), Capacity: char, OpenClose: char });

export const CROSS_ACCEPTED = new Layout('x', 'Cross Order Accepted', {
Timestamp: uint(8), FirmId: text(4), InstrumentId: uint(4), CrossType: char, AuctionType: char, AuctionId: uint(4), AuctionAllocPct: uint(1), Side: char, ISO: char, PriceProtection: char, EffectiveTime: uint(8), DisclosureMask: uint(1), PrimaryOrderId: uint(8), PrimaryClOrdId: text(16), PrimaryCMTA: uint(4), PrimaryClearingAccount: text(4), PrimaryOCCAccount: uint(4), PrimaryCustAcct: text(10), PrimaryPrice: price8, PrimaryQuantity: uint(4), PrimaryCapacity: char, PrimaryPositionEffectMask: uint(2), PrimaryStockLegShortSale: char, PrimaryStockLegMpid: text(4), ContraOrderId: uint(8), ContraClOrdId: text(16), ContraCMTA: uint(4), ContraClearingAccount: text(4), ContraOCCAccount: uint(4), ContraCustAcct: text(10), ContraOrderType: char, ContraPrice: price8, ContraQuantity: uint(4), ContraCapacity: char, ContraPositionEffectMask: uint(2), ContraStockLegShortSale: char, ContraStockLegMpid: text(4), Reserved: reserved(1) });

export const KILL_SWITCH_NOTIFICATION = new Layout('k', 'Kill Switch Notification', {
Timestamp: uint(8), FirmId: text(4), ClRequestId: text(16), TargetFirmId: text(4), KillAction: char });

export const MASS_CANCEL_RESPONSE = new Layout('u', 'Mass Cancel Response', {
Timestamp: uint(8), FirmId: text(4), ClRequestId: text(16), NumCanceled: uint(4), NumPending: uint(4) });

export const ADD_COMPLEX_RESPONSE = new Layout('d', 'Add Complex Instrument Response', {
Timestamp: uint(8), FirmId: text(4), ClRequestId: text(16), InstrumentId: uint(4) });

export const MODIFY_TRADE_RESPONSE = new Layout('m', 'Modify Trade Response', {
Timestamp: uint(8), FirmId: text(4), InstrumentId: uint(4), ClRequestId: text(16), ClOrdId: text(16), CrossId: uint(4), MatchId: uint(4) });

export const SUBSCRIPTION_RESPONSE = new Layout('f', 'Subscription Response', {
Timestamp: uint(8), FirmId: text(4), ClRequestId: text(16) });

export const REJECT = new Layout('j', 'Reject', {
Timestamp: uint(8), RejectMsgType: char, ClOrdId: text(16), RejectCode: uint(2) });

export const MESSAGES = new MessageSet([SYSTEM_EVENT, SIMPLE_DIRECTORY, COMPLEX_DIRECTORY, TRADING_ACTION, AUCTION_NOTIFICATION, ACCEPTED_LONG, ACCEPTED_SHORT, REPLACED, CANCELED, EXECUTED, TRADE_DETAILS, CROSS_ACCEPTED, KILL_SWITCH_NOTIFICATION, MASS_CANCEL_RESPONSE, ADD_COMPLEX_RESPONSE, MODIFY_TRADE_RESPONSE, SUBSCRIPTION_RESPONSE, REJECT]);
