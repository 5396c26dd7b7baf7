import {
  parsePrice,
  parseSeries,
  reaches,
  seriesName,
  type Capacity,
  type CommandRequest,
  type Side,
} from '../../../engine/index.ts';
import { optional } from '../../host/commands.ts';
import { exchange } from '../../state/exchange.svelte.ts';

export interface LegDraft {
  side: Side;
  ratio: string;
  series: string;
}

/** A Floor Market Maker's answer, as typed. */
export interface AnswerDraft {
  by: string;
  bid: string;
  ask: string;
  size: string;
  waive: string;
}

export type Instrument = { readonly series: string } | { readonly legs: string[] };

/** The cross being worked, as typed, with the crowd's answers. Whether it is allowed is the host's say. */
export class Desk {
  legs = $state<LegDraft[]>([{ side: 'buy', ratio: '1', series: '' }]);
  side = $state<Side>('buy');
  qty = $state('');
  price = $state('');
  capacity = $state<Capacity>('customer');
  /** Empty when the crowd alone takes the other side. */
  contra = $state<Capacity | ''>('firm');
  private answered = $state<{ about: string; answers: AnswerDraft[] }>({ about: '', answers: [] });

  /** Undefined until every leg has a series. */
  get instrument(): Instrument | undefined {
    const legs = this.legs.map((leg) => {
      const series = parseSeries(leg.series);
      return { ...leg, series: series ? seriesName(series) : leg.series.trim() };
    });
    const [first] = legs;
    if (!first || legs.some(({ series }) => series === '')) return undefined;
    if (legs.length === 1) return { series: first.series };
    return { legs: legs.map(({ side, ratio, series }) => `${side} ${ratio.trim()} ${series}`) };
  }

  /** A market in other legs would be a wrong market, so answers count only for the legs that they were about. */
  get answers(): AnswerDraft[] {
    return this.answered.about === JSON.stringify(this.instrument) ? this.answered.answers : [];
  }

  set answers(answers: AnswerDraft[]) {
    this.answered = { about: JSON.stringify(this.instrument), answers };
  }

  /** Where an answer's other side stands against the ticket's price. */
  standing(answer: AnswerDraft): 'at' | 'better' | undefined {
    const [limit, theirs] = [this.price, this.side === 'buy' ? answer.ask : answer.bid].map(parsePrice);
    if (limit === undefined || theirs === undefined || !reaches(this.side, limit, theirs)) return undefined;
    return theirs === limit ? 'at' : 'better';
  }

  /** The order alone, as the electronic book would take it. */
  order(by: string, id: string): CommandRequest {
    const { instrument = { series: '' }, side, qty, price, capacity } = this;
    return { type: 'order', id, by, ...instrument, [side]: qty, price, capacity };
  }

  /** Those who take part at the ticket's price. */
  get crowd(): { by: string; size: string; waive?: string }[] {
    return this.answers
      .filter((answer) => this.standing(answer))
      .map((answer) => ({ by: answer.by, size: answer.size, waive: optional(answer.waive) }));
  }
}

let kept: { workspace: string; desk: Desk } | undefined;

/** It survives a visit to another screen, but not a change of workspace. */
export function workspaceDesk(): Desk {
  const workspace = exchange.status.workspace.path;
  if (kept?.workspace !== workspace) kept = { workspace, desk: new Desk() };
  return kept.desk;
}
