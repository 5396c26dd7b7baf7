import type { CrossRequest } from '../../../../api/index.ts';
import {
  parsePrice,
  reaches,
  type Capacity,
  type CommandRequest,
  type PositionEffect,
  type Side,
} from '../../../../engine/index.ts';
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

export type Flag = 'market' | 'aon' | 'ioc' | 'notHeld' | 'clearBook' | 'split' | 'cabinet' | 'snapshot';

export const isBroker = (user: string): boolean =>
  exchange.directory.users.some(({ id, role }) => id === user && role === 'floor-broker');

export function withIds(request: CrossRequest, id: string): CrossRequest {
  return { ...request, id, contra: request.contra && { ...request.contra, id: `${id}-C` } };
}

/** The cross being worked, as typed, with the crowd's answers. The host decides whether it is allowed. */
export class FloorTicketState {
  legs = $state<LegDraft[]>([{ side: 'buy', ratio: '1', series: '' }]);
  side = $state<Side>('buy');
  qty = $state('');
  price = $state('');
  capacity = $state<Capacity>('customer');
  /** Empty when the crowd alone takes the other side. */
  contra = $state<Capacity | ''>('firm');
  stop = $state('');
  flags = $state<Record<Flag, boolean>>({
    market: false,
    aon: false,
    ioc: false,
    notHeld: false,
    clearBook: false,
    split: false,
    cabinet: false,
    snapshot: false,
  });
  clearing = $state(clearingDraft());
  contraClearing = $state(clearingDraft());
  /** How the stock sale is marked, on whichever of the broker's two sides sells the stock. */
  marking = $state<Marking>('long');
  /** The latest submission. Only this one can be resubmitted, because otherwise an order could trade twice. */
  submitted = $state.raw<CrossRequest>();
  private priced = $state<{ about: string; prices: string[] }>();
  private answered = $state<{ about: string; answers: AnswerDraft[] }>({ about: '', answers: [] });

  /** Each leg's series or stock, spelt as the exchange spells it. */
  get legSeries(): string[] {
    return this.legs.map(legName);
  }

  /** Undefined until every leg has a series. */
  get instrument(): Instrument | undefined {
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
    const seller = stockSellerOf(this.legs, this.side);
    return seller === 'contra' && this.contra === '' ? undefined : seller;
  }

  /** Whether the electronic book could follow every instruction on the order. */
  get suitsBook(): boolean {
    const { market, notHeld, split, cabinet } = this.flags;
    return ![market, notHeld, split, cabinet].includes(true);
  }

  /** The order alone, as the electronic book would take it. */
  order(by: string, id: string): CommandRequest {
    return { type: 'order', id, by, ...(this.instrument ?? { series: '' }), ...this.terms };
  }

  cross(by: string, id: string): CrossRequest {
    const { instrument, terms, contra, crowd, legPrices } = this;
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
    return JSON.stringify(this.instrument ?? null);
  }

  private get terms(): Pick<CrossRequest, 'price' | 'capacity' | 'stop' | 'aon' | 'tif' | 'marking'> {
    const { side, qty, price, capacity, flags } = this;
    return {
      [side]: qty,
      price,
      capacity,
      stop: this.legs.length === 1 ? optional(this.stop) : undefined,
      aon: flags.aon ? true : undefined,
      tif: flags.ioc ? 'ioc' : undefined,
      marking: this.stockSeller === 'agency' ? this.marking : undefined,
      ...clearingInstructions(this.clearing),
    };
  }

  /** Those who take part at the ticket's price. */
  private get crowd(): CrossRequest['crowd'] {
    return this.answers
      .filter((answer) => this.standing(answer))
      .map(({ by, size, waive, capacity, position }) => ({
        by,
        size,
        ...(isBroker(by) ? { capacity } : { waive: this.flags.cabinet ? undefined : optional(waive) }),
        position: this.flags.cabinet ? position : undefined,
      }));
  }
}

export const workspaceFloorTicket = perWorkspace(() => new FloorTicketState());
