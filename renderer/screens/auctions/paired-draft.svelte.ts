import type { ViewParams } from '../../../api/index.ts';
import { BLOCK_TERMS, type Capacity, type CommandRequest, type Side } from '../../../engine/index.ts';
import { optional } from '../../state/commands.ts';
import { exchange } from '../../state/exchange.svelte.ts';
import { clearingDraft, clearingInstructions, emptyClearing } from '../../trading/ticket/clearing-draft.ts';
import { offersAllowance, type Marking } from '../../trading/ticket/complex-draft.ts';
import {
  instrumentOf,
  stockSellerOf,
  type Instrument,
  type LegDraft,
} from '../../trading/ticket/leg-drafts.ts';
import { FLAGS, OFFERS, venueMechanisms, type Electronic, type Flag, type Offer } from './mechanisms.ts';

/** One of a QCC's several contra orders, as typed. */
interface ContraDraft {
  qty: string;
  capacity: Capacity;
  clearing: ReturnType<typeof clearingDraft>;
}

/** The paired ticket, as typed. What its mechanism does not take is kept, but neither shown nor sent. */
export class PairedDraft {
  mechanism = $state<Electronic>(venueMechanisms()[0] ?? 'facilitation');
  legs = $state<LegDraft[]>([{ side: 'buy', ratio: '1', series: '' }]);
  side = $state<Side>('buy');
  qty = $state('');
  price = $state('');
  capacity = $state<Capacity>('customer');
  contra = $state<Capacity>('firm');
  matching = $state<'none' | 'limit' | 'market'>('none');
  matchLimit = $state('');
  guarantee = $state('');
  legPrices = $state('');
  flags = $state<Record<Flag, boolean>>({
    surrender: false,
    iso: false,
    stopped: false,
    attributable: false,
    dntt: false,
  });
  hidden = $state({ side: false, price: false, size: false });
  marking = $state<Marking>('long');
  clearing = $state(clearingDraft());
  contraClearing = $state(clearingDraft());
  /** Empty while the contra side is one order. */
  contras = $state<ContraDraft[]>([]);
  allowance = $state('');

  readonly by: string;

  constructor(by: string) {
    this.by = by;
  }

  /** There is no choice of capacity for a badge, or for either side of a Customer Cross. */
  get choosesCapacity(): boolean {
    const isBadge = exchange.directory.users.some(
      ({ id, role }) => id === this.by && role === 'market-maker',
    );
    return !isBadge && this.mechanism !== 'customer';
  }

  get isComplex(): boolean {
    return this.tradedLegs.length > 1;
  }

  get hasSeveralContras(): boolean {
    return this.offers('contras') && this.contras.length > 0;
  }

  get takesAllowance(): boolean {
    return offersAllowance(this.stockSeller !== undefined);
  }

  get instrument(): Instrument | undefined {
    return instrumentOf(this.tradedLegs);
  }

  get stockSeller(): 'agency' | 'contra' | undefined {
    return stockSellerOf(this.tradedLegs, this.side);
  }

  /**
   * What to ask for the starting prices. Undefined until enough is typed, and for a Block Order, which may
   * have any limit.
   */
  get question(): ViewParams<'startingPrices'> | undefined {
    const { mechanism, instrument, side, qty } = this;
    if (mechanism === 'block' || !instrument || qty.trim() === '') return undefined;
    const { iso, stopped } = this.ticked;
    return { mechanism, ...instrument, side, qty, capacity: this.capacityOf(this.capacity), iso, stopped };
  }

  offers(offer: Offer): boolean {
    if (offer === 'legPrices' && !this.stockSeller) return false;
    return OFFERS[this.mechanism][this.isComplex ? 'complex' : 'single']?.includes(offer) ?? false;
  }

  /** The contra side as typed so far becomes the first of the list. */
  addContra(): void {
    if (this.contras.length === 0)
      this.contras.push({ qty: '', capacity: this.contra, clearing: { ...this.contraClearing } });
    this.contras.push({ qty: '', capacity: 'firm', clearing: clearingDraft() });
  }

  /** The last order left becomes the whole contra side again. */
  removeContra(index: number): void {
    this.contras.splice(index, 1);
    const [only, another] = this.contras;
    if (!only || another) return;
    [this.contra, this.contraClearing, this.contras] = [only.capacity, only.clearing, []];
  }

  emptyClearing(): void {
    emptyClearing(this.clearing, this.contraClearing, ...this.contras.map(({ clearing }) => clearing));
  }

  request(id: string): CommandRequest {
    const { by, mechanism, side, qty, price, stockSeller, marking } = this;
    const capacity = this.capacityOf(this.capacity);
    const terms = { id, by, [side]: qty, price, capacity, ...clearingInstructions(this.clearing) };
    if (mechanism === 'block') {
      const hide = BLOCK_TERMS.filter((term) => this.hidden[term]);
      const series = this.legs[0]?.series ?? '';
      return {
        type: 'order',
        auction: 'block',
        series,
        ...terms,
        hide,
        attributable: this.ticked.attributable,
      };
    }
    const legPrices = this.offers('legPrices') ? optional(this.legPrices)?.trim().split(/\s+/) : undefined;
    return {
      type: 'cross',
      mechanism,
      ...this.instrument,
      ...terms,
      ...this.ticked,
      autoMatch: this.autoMatch,
      guarantee: this.offers('guarantee') ? optional(this.guarantee) : undefined,
      legPrices,
      marking: stockSeller === 'agency' ? marking : undefined,
      tradeValueAllowance: this.takesAllowance ? optional(this.allowance) : undefined,
      ...this.contraSide(id),
    };
  }

  private contraSide(id: string): object {
    const marking = this.stockSeller === 'contra' ? this.marking : undefined;
    const order = (suffix: string, capacity: Capacity, clearing: ContraDraft['clearing']): object => ({
      id: `${id}-${suffix}`,
      capacity: this.capacityOf(capacity),
      marking,
      ...clearingInstructions(clearing),
    });
    if (!this.hasSeveralContras) return { contra: order('C', this.contra, this.contraClearing) };
    const contras = this.contras.map(({ qty, capacity, clearing }, index) => ({
      ...order(`C${index + 1}`, capacity, clearing),
      qty,
    }));
    return { contras };
  }

  private get tradedLegs(): readonly LegDraft[] {
    return OFFERS[this.mechanism].complex ? this.legs : this.legs.slice(0, 1);
  }

  private get autoMatch(): string | undefined {
    if (!this.offers('autoMatch') || this.matching === 'none') return undefined;
    return this.matching === 'limit' ? this.matchLimit : 'market';
  }

  private get ticked(): Partial<Record<Flag, true>> {
    const on = FLAGS.filter(([flag]) => this.flags[flag] && this.offers(flag));
    return Object.fromEntries(on.map(([flag]) => [flag, true]));
  }

  private capacityOf(chosen: Capacity): Capacity | undefined {
    if (this.choosesCapacity) return chosen;
    return this.mechanism === 'customer' ? 'customer' : undefined;
  }
}

const drafts: Record<string, PairedDraft> = {};

/**
 * A draft survives a visit to another screen. Each user has their own, so that none sees another's auto-
 * match price.
 */
export function draftOf(user: string): PairedDraft {
  return (drafts[`${user} ${exchange.status.workspace.path}`] ??= new PairedDraft(user));
}
