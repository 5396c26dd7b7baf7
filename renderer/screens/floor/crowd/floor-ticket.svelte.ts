import type { CrossRequest, OrderRow } from '../../../../api/index.ts';
import {
  formatLeg,
  formatPrice,
  NOT_HELD_NOTE,
  parsePrice,
  reaches,
  type Capacity,
  type CommandRequest,
  type PositionEffect,
  type Side,
  type Ticket,
  type TicketRequest,
  type TiedOrder,
} from '../../../../engine/index.ts';
import { acting } from '../../../state/acting.ts';
import { optional } from '../../../state/commands.ts';
import { exchange, perWorkspace } from '../../../state/exchange.svelte.ts';
import { clearingDraft, clearingInstructions } from '../../../trading/ticket/clearing-draft.ts';
import type { Marking } from '../../../trading/ticket/complex-draft.ts';
import {
  instrumentOf,
  legName,
  stockSellerOf,
  type Instrument,
  type LegDraft,
} from '../../../trading/ticket/leg-drafts.ts';
import { netText, readTie, tieOf, type TieDraft } from './tie.ts';

/** A Floor Market Maker's answer, or the order that another Floor Broker holds, as typed. */
export interface AnswerDraft {
  by: string;
  bid: string;
  ask: string;
  size: string;
  waive: string;
  /** Applies only to a Floor Broker's order. */
  capacity: Capacity;
  /** Counts only in a cabinet trade. */
  position: PositionEffect;
}

const NO_FLAGS = {
  market: false,
  aon: false,
  ioc: false,
  notHeld: false,
  clearBook: false,
  split: false,
  cabinet: false,
  snapshot: false,
};

export type Flag = keyof typeof NO_FLAGS;

/** The keys of a staged request that this ticket writes itself. Any other, such as its customer, is carried along. */
const OWN_KEYS: ReadonlySet<string> = new Set([
  ...['type', 'mechanism', 'id', 'by', 'series', 'legs', 'buy', 'sell', 'price', 'legPrices', 'tied'],
  ...['capacity', 'stop', 'tif', 'marking', 'contra', 'crowd', 'giveUp', 'cmta', 'subAccount', 'position'],
  ...Object.keys(NO_FLAGS),
]);

const blankLegs = (): LegDraft[] => [{ side: 'buy', ratio: '1', series: '' }];
const typed = (price: number | undefined): string => (price === undefined ? '' : formatPrice(price));

export const isBroker = (user: string): boolean =>
  exchange.directory.users.some(({ id, role }) => id === user && role === 'floor-broker');

export function withIds(request: CrossRequest, id: string): CrossRequest {
  return { ...request, id, contra: request.contra && { ...request.contra, id: `${id}-C` } };
}

/** The cross being worked, as typed, with the crowd's answers. The host decides whether it is allowed. */
export class FloorTicketState {
  legs = $state(blankLegs());
  side = $state<Side>('buy');
  qty = $state('');
  /** For a tied order this is the option's price, as are the crowd's answers. */
  price = $state('');
  tieDraft = $state<TieDraft>({ stock: '', delta: '' });
  capacity = $state<Capacity>('customer');
  /** Empty when the crowd alone takes the other side. */
  contra = $state<Capacity | ''>('firm');
  stop = $state('');
  flags = $state({ ...NO_FLAGS });
  clearing = $state(clearingDraft());
  contraClearing = $state(clearingDraft());
  /** How the stock sale is marked, on whichever of the broker's two sides sells the stock. */
  marking = $state<Marking>('long');
  /** The latest submission. Only this one can be resubmitted, because otherwise an order could trade twice. */
  submitted = $state.raw<CrossRequest>();
  /** The exchange's id for that submission, until its outcome is known. Nothing more is sent meanwhile. */
  trying = $state<number>();
  /** The staged ticket that this one was loaded from, and is saved back to. */
  staged = $state.raw<Ticket>();
  /** The field that is to get the keyboard next. */
  wantsFocus = $state<'series' | 'price'>();
  private carried = $state.raw<TicketRequest>({});
  private priced = $state<{ about: string; prices: string[] }>();
  private answered = $state<{ about: string; answers: AnswerDraft[] }>({ about: '', answers: [] });

  /** Each leg's series or stock, spelt as the exchange spells it. */
  get legSeries(): string[] {
    return this.legs.map(legName);
  }

  get isTied(): boolean {
    const { stock, delta } = this.tieDraft;
    return this.legs.length === 1 && `${stock}${delta}`.trim() !== '';
  }

  get tie(): TiedOrder | undefined {
    return this.isTied ? readTie(this.legSeries[0] ?? '', this.tieDraft) : undefined;
  }

  /** What trades. Undefined until every leg has a series, and any tie is complete. */
  get instrument(): Instrument | undefined {
    if (!this.isTied) return this.quoted;
    return this.tie && { legs: this.tie.legs.map(formatLeg) };
  }

  /** What the crowd's prices are for, which for a tied order is the option alone. */
  get quoted(): Instrument | undefined {
    return instrumentOf(this.legs);
  }

  /**
   * The crowd's answers count only for the legs that they were given for. They would be wrong for any
   * others.
   */
  get answers(): AnswerDraft[] {
    return this.answered.about === this.about ? this.answered.answers : [];
  }

  set answers(answers: AnswerDraft[]) {
    this.answered = { about: this.about, answers };
  }

  /** Where an answer's other side stands against the ticket's price. */
  standing(answer: AnswerDraft): 'at' | 'better' | undefined {
    const [limit, theirs] = [this.price, this.side === 'buy' ? answer.ask : answer.bid].map(parsePrice);
    if (limit === undefined || theirs === undefined || !reaches(this.side, limit, theirs)) return undefined;
    return theirs === limit ? 'at' : 'better';
  }

  /**
   * The user's own leg prices, in place of the Complex Calculator's. They count only for the legs they
   * were typed for.
   */
  get legPrices(): string[] | undefined {
    return this.priced?.about === this.about ? this.priced.prices : undefined;
  }

  set legPrices(prices: string[] | undefined) {
    this.priced = prices && { about: this.about, prices };
  }

  get stockSeller(): 'agency' | 'contra' | undefined {
    const legs = this.tie?.legs.map((leg) => ({ ...leg, ratio: String(leg.ratio) })) ?? this.legs;
    const seller = stockSellerOf(legs, this.side);
    return seller === 'contra' && this.contra === '' ? undefined : seller;
  }

  /** Whether the electronic book could follow every instruction on the order. */
  get suitsBook(): boolean {
    const { market, notHeld, split, cabinet } = this.flags;
    return ![market, notHeld, split, cabinet, this.isTied].includes(true);
  }

  /** Starts afresh, so that nothing of one order carries into the next. */
  clear(): void {
    this.legs = blankLegs();
    this.side = 'buy';
    this.qty = this.price = this.stop = '';
    this.tieDraft = { stock: '', delta: '' };
    this.capacity = 'customer';
    this.contra = 'firm';
    this.flags = { ...NO_FLAGS };
    this.clearing = clearingDraft();
    this.contraClearing = clearingDraft();
    this.marking = 'long';
    this.submitted = this.staged = this.priced = undefined;
    this.carried = {};
    this.answers = [];
    this.wantsFocus = 'series';
  }

  load(ticket: Ticket): void {
    const { terms, request } = ticket;
    this.clear();
    this.staged = ticket;
    this.carried = Object.fromEntries(Object.entries(request).filter(([key]) => !OWN_KEYS.has(key)));
    const legs = terms.legs ?? [{ side: 'buy', ratio: 1, series: terms.series ?? '' } as const];
    const tie = tieOf(terms);
    const spoken = (net: number | undefined): string =>
      typed(net === undefined ? net : net - (tie?.offset ?? 0));
    this.legs = legs.slice(0, tie ? 1 : undefined).map((leg) => ({ ...leg, ratio: String(leg.ratio) }));
    if (tie) this.tieDraft = { stock: formatPrice(tie.stock), delta: String(tie.legs[1].ratio) };
    this.side = terms.side;
    this.qty = String(terms.qty);
    this.price = spoken(terms.price);
    this.stop = typed(terms.stop);
    this.capacity = ticket.capacity;
    this.contra = ticket.contraCapacity ?? '';
    for (const flag of ['market', 'aon', 'notHeld', 'clearBook', 'split', 'cabinet'] as const)
      this.flags[flag] = terms[flag] ?? false;
    this.flags.notHeld ||= ticket.note?.startsWith(NOT_HELD_NOTE) ?? false;
    this.flags.market ||= terms.price === undefined;
    this.flags.ioc = terms.tif === 'ioc';
    this.flags.aon ||= terms.tif === 'fok';
    this.flags.ioc ||= terms.tif === 'fok';
    this.clearing = clearingDraft(terms);
    this.contraClearing = clearingDraft(terms.contra);
    this.marking = terms.marking ?? terms.contra?.marking ?? 'long';
    this.legPrices = tie ? undefined : terms.legPrices?.map(formatPrice);
    this.answers = (terms.crowd ?? []).map(({ by, bid, ask, size, waive, capacity, position }) => ({
      by,
      bid: terms.side === 'sell' && (bid ?? ask) === undefined ? this.price : spoken(bid),
      ask: terms.side === 'buy' && (bid ?? ask) === undefined ? this.price : spoken(ask),
      size: String(size),
      waive: String(waive ?? ''),
      capacity: capacity ?? 'customer',
      position: position ?? 'open',
    }));
    this.wantsFocus = 'price';
  }

  /** Takes what has traded off the ticket, once the cross that was being tried is over. */
  settle({ order, status, filled }: OrderRow): void {
    if (status === 'open') return;
    this.trying = undefined;
    if (filled === order.qty) return this.clear();
    if (filled === 0) return;
    this.qty = String(order.qty - filled);
    // Options 8 §23(a)(1): a sale removes the bids and offers from the floor.
    this.answers = [];
    this.submitted = undefined;
  }

  /** What goes back to the staged ticket. An order stays an order until it has a contra side or a crowd. */
  saved({ user, terms, request }: Ticket): TicketRequest {
    // A Snapshot would expire before the ticket is released.
    const cross = { ...this.cross(user, terms.id), snapshot: undefined };
    if (terms.type === 'cross' || cross.contra || cross.crowd || cross.legPrices) return cross;
    const { market, notHeld, ioc } = this.flags;
    return {
      ...this.order(user, terms.id),
      price: market ? undefined : cross.price,
      tif: ioc ? 'ioc' : terms.tif === 'ioc' || terms.tif === 'fok' ? undefined : request.tif,
      notHeld: notHeld || undefined,
    };
  }

  /** The order alone, as the electronic book would take it. */
  order(by: string, id: string): CommandRequest {
    return { type: 'order', id, by, ...(this.instrument ?? { series: '' }), ...this.terms };
  }

  cross(by: string, id: string): CrossRequest {
    const { instrument, terms, contra, crowd, tie } = this;
    const legPrices = tie ? [this.price, formatPrice(tie.stock)] : this.legPrices;
    const { market, notHeld, clearBook, split, cabinet, snapshot } = this.flags;
    const ticked = Object.entries({ market, notHeld, clearBook, split, cabinet, snapshot }).filter(
      ([, on]) => on,
    );
    const marking = this.stockSeller === 'contra' ? this.marking : undefined;
    const request: CrossRequest = {
      type: 'cross',
      mechanism: 'floor',
      id,
      by,
      ...instrument,
      ...terms,
      ...Object.fromEntries(ticked),
      legPrices: legPrices && [...legPrices],
      crowd: crowd?.length ? crowd : undefined,
      contra:
        contra === ''
          ? undefined
          : { id, capacity: contra, marking, ...clearingInstructions(this.contraClearing) },
    };
    return withIds(request, id);
  }

  private get about(): string {
    // An option price that was given against one stock price and delta does not hold against another.
    return JSON.stringify([this.instrument, this.tie?.stock]);
  }

  private net(price: string): string {
    return this.tie ? netText(this.tie, price) : price;
  }

  private get terms(): Pick<CrossRequest, 'price' | 'capacity' | 'stop' | 'aon' | 'tif' | 'marking'> {
    const { side, qty, price, capacity, flags } = this;
    return {
      ...this.carried,
      [side]: qty,
      price: this.net(price),
      capacity,
      stop: this.legs.length === 1 && !this.isTied ? optional(this.stop) : undefined,
      aon: flags.aon ? true : undefined,
      tif: flags.ioc ? 'ioc' : undefined,
      marking: this.stockSeller === 'agency' ? this.marking : undefined,
      ...clearingInstructions(this.clearing),
    };
  }

  /** Everyone who has named a price. The exchange decides who takes part. */
  private get crowd(): CrossRequest['crowd'] {
    return this.answers
      .filter(({ bid, ask }) => optional(bid) ?? optional(ask))
      .map(({ by, bid, ask, size, waive, capacity, position }) => ({
        by,
        bid: optional(this.net(bid)),
        ask: optional(this.net(ask)),
        size,
        ...(isBroker(by) ? { capacity } : { waive: this.flags.cabinet ? undefined : optional(waive) }),
        position: this.flags.cabinet ? position : undefined,
      }));
  }
}

const workspaceTickets = perWorkspace((): Partial<Record<string, FloorTicketState>> => ({}));

/** Each user has a ticket of its own, so that none inherits another's order or clearing instructions. */
export function floorTicketOf(user: string): FloorTicketState {
  return (workspaceTickets()[user] ??= new FloorTicketState());
}

/** The acting user's ticket. The Crowd tab's panels are built anew when that user changes. */
export const actingFloorTicket = (): FloorTicketState => floorTicketOf(acting.name);
