import type { Leg } from './legs.ts';
import type { Capacity, Port } from './participants.ts';
import type { Price, Side } from './price.ts';
import type { SeriesName } from './series.ts';
import type { IsoDate } from './time.ts';

export const TIMES_IN_FORCE = ['day', 'gtc', 'gtd', 'ioc', 'fok', 'opg'] as const;
export type TimeInForce = (typeof TIMES_IN_FORCE)[number];

export const REFRESH_TRIGGERS = ['any', 'exhausted'] as const;
/** A Reserve Order refreshes after any execution, or once its displayed size is gone (Options 3 §7(g)(4)). */
export type RefreshTrigger = (typeof REFRESH_TRIGGERS)[number];

export const LOCK_ELECTIONS = ['cancel', 'reprice'] as const;
/** What a member wants done with interest that would lock or cross. */
export type LockElection = (typeof LOCK_ELECTIONS)[number];

export const ROUTING_STRATEGIES = ['dnr', 'find', 'srch', 'sweep'] as const;
/** `sweep` makes MRX's Sweep Order, which routes at once and is `ioc` by default. */
export type RoutingStrategy = (typeof ROUTING_STRATEGIES)[number];

export const EXPOSURE_ELECTIONS = ['expose', 'only'] as const;

export const STOCK_MARKINGS = ['long', 'short', 'short-exempt'] as const;

export const POSITION_EFFECTS = ['open', 'close'] as const;
export type PositionEffect = (typeof POSITION_EFFECTS)[number];

export const CROSS_MECHANISMS = [
  'pixl',
  'pim',
  'facilitation',
  'solicitation',
  'qcc',
  'customer',
  'floor',
] as const;
export type CrossMechanism = (typeof CROSS_MECHANISMS)[number];
export type Mechanism = CrossMechanism | 'block';
/** The mechanisms that give other members time to respond. */
export type AuctionMechanism = Exclude<Mechanism, 'qcc' | 'customer' | 'floor'>;

export type AutoMatch = Price | 'market';

export const BLOCK_TERMS = ['side', 'price', 'size'] as const;

/** How fills are to clear. What is left out comes from the user's defaults, then its account's. */
export interface ClearingInstructions {
  /** The OCC number to Give Up (Options 6 §1). Default: the firm's own. */
  readonly giveUp?: string;
  /** The OCC number that takes the position under a Clearing Member Trade Agreement. */
  readonly cmta?: string;
  readonly subAccount?: string;
  /** Default `open`. */
  readonly position?: PositionEffect;
}

export interface SizeRange {
  readonly min: number;
  readonly max: number;
}

/** An order as its member wrote it. */
export interface OrderInstructions extends ClearingInstructions {
  /** The member's own id: unique for the user among today's orders and those still open. */
  readonly id: string;
  /** The entering user. */
  readonly by: string;
  /** For a Complex Order, its legs in words. */
  readonly series: SeriesName;
  /** Makes a Complex Order, whose quantity is in units of the strategy and whose price is net. */
  readonly legs?: readonly Leg[];
  /** One position effect for each leg as written, in place of `position`, where the legs differ as in a roll. */
  readonly legPositions?: readonly PositionEffect[];
  readonly side: Side;
  readonly qty: number;
  /** The limit. Without one it is a Market Order or, with `stop`, a Stop Order. */
  readonly price?: Price;
  readonly stop?: Price;
  /** Default `day`. */
  readonly tif?: TimeInForce;
  /** The last day of a GTD order. */
  readonly until?: IsoDate;
  /** Default `market-maker` for a badge, else `customer`. */
  readonly capacity?: Capacity;
  /** One of the firm's customers, whose defaults fill in what the order leaves out. No other firm is told of it. */
  readonly customer?: string;
  /** What the customer is charged for each option contract. */
  readonly commission?: Price;
  readonly aon?: boolean;
  readonly iso?: boolean;
  /** MRX's Stopped Order, which only a Facilitation or a Solicited Order cross may be. */
  readonly stopped?: boolean;
  /** The displayed size, which makes a Reserve Order. */
  readonly display?: number;
  /** Default `any`. */
  readonly refresh?: RefreshTrigger;
  /** Refresh to a random size in this range instead of to `display`. */
  readonly refreshRange?: SizeRange;
  readonly addLiquidity?: LockElection;
  readonly attributable?: boolean;
  /** The Directed Market Maker: its firm or any of its badges. */
  readonly directed?: string;
  /** Makes a Market Maker's Opening Sweep, which is `opg` through `sqf` by default. */
  readonly sweep?: boolean;
  /** Exposes a Complex Order first. With `only`, it never goes on to the book. */
  readonly exposure?: (typeof EXPOSURE_ELECTIONS)[number];
  /** No leg of a Complex Order may trade through its NBBO. */
  readonly dntt?: boolean;
  /** For a Complex Order that sells stock. Default `long`. */
  readonly marking?: (typeof STOCK_MARKINGS)[number];
  /**
   * For a strategy with stock, the percentage by which a trade's value may miss its net price so that the legs trade
   * at valid increments (MRX Options 3 §14, Supp. .03). Default 0.
   */
  readonly tradeValueAllowance?: number;
  /** Sends a single-leg order to the Block Order Mechanism instead of the book. */
  readonly auction?: 'block';
  /** What a Block Order's broadcast leaves out. */
  readonly hide?: readonly (typeof BLOCK_TERMS)[number][];
  /** The exposure or auction that this is a response to. */
  readonly respondsTo?: number;
  /** Default `dnr`. */
  readonly route?: RoutingStrategy;
  /** Default: the connection's, else `fix`. */
  readonly port?: Port;
  /** The connection that carries the order. If absent, no lost connection can affect it. */
  readonly connection?: string;
}

/** Instructions with their defaults settled. */
export interface OrderTerms extends OrderInstructions {
  readonly tif: TimeInForce;
  readonly capacity: Capacity;
  readonly port: Port;
  /** The mechanism that holds the order away from the book, if any. */
  readonly mechanism?: Mechanism;
  /** For the other side of a cross, the agency order's id. */
  readonly contraTo?: string;
  readonly notHeld?: boolean;
  readonly autoMatch?: AutoMatch;
}

export type OrderStatus = 'open' | 'filled' | 'cancelled' | 'expired' | 'rejected';

export function isImmediate(tif: TimeInForce): boolean {
  return tif === 'ioc' || tif === 'fok';
}

export function isRetimed(before: OrderTerms, after: OrderTerms): boolean {
  return after.tif !== before.tif || after.until !== before.until;
}

/**
 * Whether it is a single-leg order with no more than a price, a time in force, a capacity and its way in. Every order
 * is asked this, so the keys are spelt out for speed. A test holds them to the table of instructions.
 */
export function isPlain(order: OrderInstructions): boolean {
  const type =
    order.stop ?? order.until ?? order.aon ?? order.iso ?? order.stopped ?? order.sweep ?? order.addLiquidity;
  const display = order.display ?? order.refresh ?? order.refreshRange ?? order.attributable;
  const complex =
    order.legs ??
    order.legPositions ??
    order.exposure ??
    order.dntt ??
    order.marking ??
    order.tradeValueAllowance ??
    order.respondsTo;
  const handling = order.directed ?? order.route ?? order.giveUp ?? order.cmta ?? order.subAccount;
  return (type ?? display ?? complex ?? handling ?? order.customer ?? order.commission) === undefined;
}
