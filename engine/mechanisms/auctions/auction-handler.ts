/** The way in for paired orders, Block Orders and responses. Each is read once, for a check and for its entry. */
import { refuseReusedId } from '../../market/orders/order-entry.ts';
import type { Citation } from '../../model/citations.ts';
import type { OrderCommand } from '../../model/commands.ts';
import type { RespondCommand } from '../../model/complex.ts';
import type { CrossCommand } from '../../model/cross.ts';
import { BLOCK_TERMS, type OrderInstructions, type OrderTerms } from '../../model/order-terms.ts';
import { opposite } from '../../model/price.ts';
import { reason, refuse, type Reason } from '../../model/reason.ts';
import { requireNetPrice, requireOneOf, requirePrice } from '../../model/well-formed.ts';
import type { HeldOrders, Holder } from '../crossing/held-orders.ts';
import { instructionRejection } from '../crossing/instructions.ts';
import { readPair } from '../crossing/pair.ts';
import { legPricesFor } from './allocation/leg-prices.ts';
import { limitRejection } from './allocation/limits.ts';
import { marketOf, nationalPrice } from './allocation/market.ts';
import { print, report } from './allocation/printing.ts';
import type { Auction, AuctionParts } from './auction.ts';
import { Auctions } from './auctions.ts';
import { responseRejection } from './changes.ts';
import {
  legPricesRejection,
  optionsAloneRejection,
  orderRejection,
  pairRejection,
  proposalOf,
  type PairedOrder,
} from './entry-checks.ts';
import { AUCTION_POLICIES, ENTRY_POLICIES, isAuction, type ElectronicMechanism } from './policies/index.ts';

/** A command that is well formed, and what carrying it out would do. */
export interface Entry {
  /** Why the command is rejected, if it is. */
  readonly rejection: Reason | undefined;
  carryOut(): void;
}

/** The holder of a cross's orders. It does nothing, because a cross is over before anything else can reach them. */
const CROSS_HOLDER: Holder = { changeRejection: () => undefined, withdrawn: () => undefined };

export class AuctionHandler {
  readonly running: Auctions;
  private readonly parts: AuctionParts;
  private readonly held: HeldOrders;

  constructor(parts: AuctionParts, held: HeldOrders) {
    this.parts = parts;
    this.held = held;
    this.running = new Auctions(parts, held);
  }

  readCross(command: CrossCommand, mechanism: Exclude<ElectronicMechanism, 'block'>): Entry {
    const { parts } = this;
    const pair = this.readSides(command);
    const { instrument, agency, contra, contras } = pair;
    const orders = [agency, ...contras];
    const policy = ENTRY_POLICIES[mechanism];
    const rule = policy.rule(instrument, parts.venue);
    const rejection = instructionRejection(parts.venue, command) ?? pairRejection(parts, policy, pair);
    if (rejection) return this.entry(orders, rejection);

    const limits = policy.limits(proposalOf(parts, instrument, { ...command, capacity: agency.capacity }));
    const outside = limitRejection(limits, command.price);
    const unpriced = (): Reason | undefined =>
      legPricesRejection(parts, instrument, agency, contra, command.price, command.legPrices);
    if (isAuction(mechanism)) {
      const { improvesPrice } = AUCTION_POLICIES[mechanism];
      const busy = this.running.concurrencyRejection(
        instrument,
        improvesPrice,
        instrument.book ? rule : 'Options 3 §11(f)',
      );
      // A facilitated strategy may be priced through the legs, which then fill it at their better price.
      const barred = busy ?? outside ?? (mechanism === 'facilitation' ? undefined : unpriced());
      const entry = {
        mechanism,
        instrument,
        agency: { ...agency, price: command.price },
        contra,
        instructions: command,
      };
      return this.entry(orders, barred, () => this.running.begin(entry));
    }
    const yields = mechanism === 'customer' && parts.venue.crossesCustomersInPixl;
    const busy = yields ? this.running.concurrencyRejection(instrument, true, rule) : undefined;
    const withStock = mechanism === 'qcc' && instrument.strategy?.stock !== undefined;
    const obstacle = withStock
      ? (unpriced() ?? optionsAloneRejection(parts, this.held, pair, rule))
      : (outside ?? unpriced());
    // A cross that cannot trade is accepted and cancelled, but a complex one is rejected unless it is a QCC with
    // Stock (Options 3 §12).
    const rejects = instrument.strategy && !withStock;
    return this.entry(orders, busy ?? (rejects ? obstacle : undefined), () =>
      this.cross(pair, rule, obstacle),
    );
  }

  readBlock(command: OrderCommand): Entry {
    const { parts } = this;
    if (command.auction === undefined)
      refuse('not-a-block', 'Only a Block Order can hide its terms.', 'hide');
    requireOneOf(['block'], command.auction, 'auction');
    for (const hidden of command.hide ?? []) requireOneOf(BLOCK_TERMS, hidden, 'hide');
    const instrument = this.held.instrumentOf({ series: command.series });
    const terms: OrderTerms = { ...this.termsOf(command), mechanism: 'block' };
    const { price = 0, tif, stop, display, addLiquidity, iso, sweep, directed, route = 'dnr' } = terms;
    const isPlain =
      price > 0 &&
      route === 'dnr' &&
      ['day', 'ioc', 'fok'].includes(tif) &&
      ![stop, display, addLiquidity, iso, sweep, directed].some(Boolean);
    const rejection = isPlain
      ? orderRejection(parts, AUCTION_POLICIES.block, instrument, terms, parts.members.user(terms.by))
      : reason(
          'combination',
          'Options 3 §11(a)',
          'A Block Order is a Limit Order that trades only in its auction. It may be All-or-None or Attributable.',
        );
    const entry = {
      mechanism: 'block',
      instrument,
      agency: { ...terms, price },
      instructions: { hide: command.hide },
    } as const;
    return this.entry([terms], rejection, () => this.running.begin(entry));
  }

  readResponse(command: RespondCommand, auction: Auction): Entry {
    const { mechanism, instrument } = auction.entry;
    const terms = {
      ...this.termsOf({ ...command, ...instrument.written, respondsTo: auction.agency.orderId }),
      mechanism,
    };
    const rejection = responseRejection(this.parts, auction, terms);
    const why = rejection && reason(rejection.code, rejection.rule, rejection.text);
    return this.entry([terms], rejection?.cancels ? undefined : why, () => {
      const response = auction.addResponse(terms);
      if (why) this.held.cancel(response, why);
    });
  }

  private readSides(command: CrossCommand): PairedOrder {
    const { agency, ...pair } = readPair(this.parts, this.held, command);
    const { autoMatch, guarantee, legPrices, legs, mechanism } = command;
    if (autoMatch !== undefined && autoMatch !== 'market')
      (legs ? requireNetPrice : requirePrice)(autoMatch, 'autoMatch');
    if (guarantee !== undefined && !(Number.isInteger(guarantee) && guarantee >= 0))
      refuse('bad-value', `A guarantee is a whole percentage, not ${guarantee}.`, 'guarantee');
    if (legPrices && legPrices.length !== legs?.length)
      refuse('bad-value', 'Give one price for each leg, or none.', 'legPrices');
    for (const price of legPrices ?? []) requirePrice(price, 'legPrices');
    // Options 3 §12(d): every leg of a QCC trades within the NBBO.
    const dntt = mechanism === 'qcc' && legs ? true : agency.dntt;
    const contras = pair.contras.map((each) => ({ ...each, dntt, autoMatch }));
    const contra = contras.find(({ marking }) => marking === 'short') ?? contras[0];
    if (!contra) return refuse('missing', 'A paired order needs its contra side.', 'contra');
    return { ...pair, agency: { ...agency, dntt }, contra, contras };
  }

  private termsOf(order: OrderInstructions): OrderTerms {
    const { checks, members, open } = this.parts;
    const terms = checks.termsOf(order, members.user(order.by));
    if (open.isUsed(terms.by, terms.id)) refuseReusedId(terms);
    return terms;
  }

  private entry(orders: readonly OrderTerms[], rejection: Reason | undefined, accept?: () => void): Entry {
    return {
      rejection,
      carryOut: () =>
        rejection ? orders.forEach((terms) => this.held.reject(terms, rejection)) : accept?.(),
    };
  }

  private cross(pair: PairedOrder, rule: Citation, obstacle: Reason | undefined): void {
    const { parts, held } = this;
    const {
      instrument,
      command: { price, side, legPrices: given },
    } = pair;
    const marketPrice = nationalPrice(marketOf(instrument), opposite(side));
    const legPrices = legPricesFor(parts, instrument, pair.agency, pair.contra, price, given);
    const agency = held.accept(pair.agency, instrument, CROSS_HOLDER);
    const contras = pair.contras.map((terms) => held.accept(terms, instrument, CROSS_HOLDER));
    const why =
      obstacle ?? reason('crossed', rule, 'The two sides of a cross trade with each other on entry.');
    const allotments = (obstacle ? [] : contras).map(
      (to) =>
        ({
          to,
          role: 'contra',
          qty: to.leaves,
          price,
          reason: why,
          legPrices,
          contracts: to.leaves,
        }) as const,
    );
    const tradeIds = print(parts, agency, allotments);
    for (const order of [agency, ...contras]) held.cancel(order, why);
    report(parts, agency, { reason: why, allotments, tradeIds, marketPrice });
  }
}
