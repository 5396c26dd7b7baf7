/** How the venues differ in orders, allocation and complex trading. */
import type { AllocationModel } from '../model/allocation.ts';
import type { RoutingStrategy } from '../model/order-terms.ts';
import type { Venue } from '../model/venues.ts';

export interface TradingRules {
  readonly allocation: AllocationModel;
  /** Whether a Market Maker's badge may direct an order to another Market Maker. */
  readonly makersDirectOrders: boolean;
  /** A limit is measured against the best price anywhere, or against this exchange's own. */
  readonly limitProtection: 'reference-bbo' | 'own-bbo';
  /** Whether SQF is spared Market Order Spread Protection and Complex Order Price Protection too. */
  readonly sparesSqfEveryPriceCheck: boolean;
  /** What becomes of interest that reaches the edge of the Acceptable Trade Range. */
  readonly atTradeRange: 'post' | 'cancel';
  /** Whether interest that waits keeps the reference price of its receipt, even once it is posted at a further price. */
  readonly holdsToReceipt: boolean;
  /** Whether Size Limitation protects quotes as well as orders. */
  readonly limitsQuoteSize: boolean;
  /** Whether an Opening Sweep is spared Size Limitation. */
  readonly sparesOpeningSweeps: boolean;
  /** Whether a Limit or Straddle State suspends the limit on a quote's width. */
  readonly luldLiftsQuoteWidth: boolean;
  /** What becomes of a Do-Not-Route Order that would lock or cross an away market. */
  readonly dnrAtAwayMarket: 'reprice' | 'cancel';
  readonly routes: readonly RoutingStrategy[];
  /** Whether stops, GTC, GTD and routable orders must come through FIX. */
  readonly keepsOrdersToFix: boolean;
  /** Whether IOC (unless All-or-None), GTD and Opening Only are kinds of Limit Order. */
  readonly timesInForceNeedLimit: boolean;
  /** What becomes of a stop whose price the market has already reached. */
  readonly electableStop: 'cancel' | 'elect';
  /** Whether a Reserve Order may choose when it refreshes, and to a random size. */
  readonly offersRefreshChoices: boolean;
  /** Whether an Add Liquidity Order's election also covers locking an away market. */
  readonly addLiquidityCoversAway: boolean;
  /** Whether a Legging Order is removed when an away market locks or crosses it. */
  readonly leggingYieldsToAway: boolean;
  readonly allowsConcurrentExposures: boolean;
  /** Whether the exposure of a strategy with stock can end early, as one of options alone does. */
  readonly endsStockExposuresEarly: boolean;
  /** Whether the Boundary Prices bound each order before the opening price is found, or test that price after. */
  readonly complexOpening: 'bounded-first' | 'bounded-after';
  /** Whether a strategy with stock opens at one price too, or only by uncrossing (§14, Supp. .04). */
  readonly stockOpening: 'at-one-price' | 'by-uncrossing';
}

export const TRADING_RULES: Readonly<Record<Venue, TradingRules>> = {
  phlx: {
    allocation: 'makers-first',
    makersDirectOrders: true,
    limitProtection: 'reference-bbo',
    sparesSqfEveryPriceCheck: true,
    atTradeRange: 'post',
    holdsToReceipt: false,
    limitsQuoteSize: true,
    sparesOpeningSweeps: true,
    luldLiftsQuoteWidth: false,
    dnrAtAwayMarket: 'reprice',
    routes: ['dnr', 'find', 'srch'],
    keepsOrdersToFix: true,
    timesInForceNeedLimit: false,
    electableStop: 'cancel',
    offersRefreshChoices: true,
    addLiquidityCoversAway: false,
    leggingYieldsToAway: true,
    allowsConcurrentExposures: true,
    endsStockExposuresEarly: false,
    complexOpening: 'bounded-first',
    stockOpening: 'at-one-price',
  },
  mrx: {
    allocation: 'one-tier',
    makersDirectOrders: false,
    limitProtection: 'own-bbo',
    sparesSqfEveryPriceCheck: false,
    atTradeRange: 'cancel',
    holdsToReceipt: true,
    limitsQuoteSize: false,
    sparesOpeningSweeps: false,
    luldLiftsQuoteWidth: true,
    dnrAtAwayMarket: 'cancel',
    routes: ['dnr', 'find', 'srch', 'sweep'],
    keepsOrdersToFix: false,
    timesInForceNeedLimit: true,
    electableStop: 'elect',
    offersRefreshChoices: false,
    addLiquidityCoversAway: true,
    leggingYieldsToAway: false,
    allowsConcurrentExposures: false,
    endsStockExposuresEarly: true,
    complexOpening: 'bounded-after',
    stockOpening: 'by-uncrossing',
  },
};
