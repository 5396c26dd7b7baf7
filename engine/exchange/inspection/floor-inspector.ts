import { floorStructureRejection, isConforming } from '../../market/complex/structure.ts';
import { calculate, nearestNets } from '../../mechanisms/floor/calculator.ts';
import { wouldClear } from '../../mechanisms/floor/clear-book.ts';
import type { CrowdShare } from '../../mechanisms/floor/crowd/allocation.ts';
import { roundsOf } from '../../mechanisms/floor/crowd/answers.ts';
import { sharesOf } from '../../mechanisms/floor/crowd/crowd.ts';
import { presentMarket } from '../../mechanisms/floor/market.ts';
import { snapshotOf } from '../../mechanisms/floor/snapshots.ts';
import type { Tranche } from '../../mechanisms/floor/split-price.ts';
import { lastingObstacle, verdictOn } from '../../mechanisms/floor/verdict.ts';
import type { CrossCommand } from '../../model/cross.ts';
import type { FloorMarket, Snapshot } from '../../model/floor.ts';
import type { Leg } from '../../model/legs.ts';
import type { Price } from '../../model/price.ts';
import { problemOf, type Problem, type Reason } from '../../model/reason.ts';
import type { Mechanisms } from '../assembly/parts.ts';

export interface Calculated {
  /** One for each leg as written, or else a `problem`. */
  readonly prices?: readonly Price[];
  readonly problem?: Problem;
  /** Where no leg prices come to exactly the net: the nearest nets that some do, below it and above. */
  readonly nearest?: readonly Price[];
  /** Whether the ratio earns spread priority. */
  readonly conforming?: boolean;
  readonly market?: FloorMarket;
}

export interface FloorPreview {
  /** Why it would be refused or rejected. */
  readonly problem?: Problem;
  /** Why it would be returned, unless the market moves. */
  readonly obstacle?: Reason;
  /** The book interest that it would trade with first. `shares` are then of the whole, not of what is left. */
  readonly clears?: Reason;
  readonly split?: readonly Tranche[];
  /** The best price first. */
  readonly shares: readonly (CrowdShare & { readonly price: Price })[];
}

export class FloorInspector {
  private readonly parts: Mechanisms;

  constructor(parts: Mechanisms) {
    this.parts = parts;
  }

  snapshot(user: string): Snapshot | undefined {
    const snapshot = this.parts.floor.snapshots.of(user);
    return snapshot && snapshotOf(snapshot);
  }

  /** The Complex Calculator, on the Snapshot of `user` if that is of this strategy. */
  calculate(legs: readonly Leg[], net: Price, user?: string): Calculated {
    try {
      const instrument = this.parts.held.instrumentOf({ legs });
      const { strategy, flipped, name } = instrument;
      const misshapen = strategy && floorStructureRejection(strategy);
      if (!strategy || misshapen) return { problem: misshapen };
      const held = user === undefined ? undefined : this.snapshot(user)?.market;
      const market = held?.instrument === name ? held : presentMarket(instrument);
      const { prices, rejection } = calculate({ strategy, flipped, market, net });
      const written =
        prices &&
        legs.map(({ series }) => prices[strategy.legs.findIndex((leg) => leg.series === series)] ?? 0);
      const nearest =
        rejection?.code === 'no-leg-prices' ? nearestNets({ strategy, flipped, market, net }) : undefined;
      return { prices: written, problem: rejection, nearest, conforming: isConforming(strategy), market };
    } catch (error) {
      return { problem: problemOf(error) };
    }
  }

  /** What submitting the floor trade now would do. */
  preview(command: CrossCommand): FloorPreview {
    try {
      const { pair, rejection, usesSnapshot } = this.parts.floor.read(command);
      if (rejection) return { problem: rejection, shares: [] };
      const market =
        (usesSnapshot ? this.snapshot(command.by)?.market : undefined) ?? presentMarket(pair.instrument);
      const rounds = roundsOf(pair, command.qty);
      const verdicts = rounds.map((round) => ({ round, ...verdictOn(round, market) }));
      const hindered =
        verdicts.find(({ round }) => command.clearBook && lastingObstacle(round, market)) ??
        verdicts.find(({ obstacle }) => obstacle);
      const split = verdicts.at(-1)?.split;
      return {
        [hindered && wouldClear(this.parts, hindered.round) ? 'clears' : 'obstacle']: hindered?.obstacle,
        split: split && [split.sell, split.buy],
        shares: rounds.flatMap((round) =>
          sharesOf(this.parts, round, round.command.qty).map(({ place, ...share }) => ({
            ...share,
            place: place === 'contra' ? place : (round.places[place] ?? place),
            price: round.command.price,
          })),
        ),
      };
    } catch (error) {
      return { problem: problemOf(error), shares: [] };
    }
  }

  /** @deprecated Use `preview`. */
  outlook(command: CrossCommand): FloorPreview {
    return this.preview(command);
  }
}
