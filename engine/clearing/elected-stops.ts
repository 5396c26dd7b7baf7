/** Options 3 §20(i): the trades of a stop that an erroneous trade elected. */
import type { CorrectableTrade } from '../model/corrections.ts';
import { SIDES } from '../model/price.ts';
import type { Instant } from '../model/time.ts';
import type { CorrectableTrades } from './correctable-trades.ts';

export interface VoidElection {
  readonly tradeIds: readonly number[];
  /** When the last of the electing trades was nullified. */
  readonly at: Instant;
}

/** Returns a result only if a party is a stop, and every trade that elected it has been nullified. */
export function voidElection(
  correctable: CorrectableTrades,
  trade: CorrectableTrade,
): VoidElection | undefined {
  for (const side of SIDES) {
    const tradeIds = trade[side]?.electedBy;
    if (!tradeIds) continue;
    const at = tradeIds.reduce(
      (last, id) => Math.max(last, correctable.find(id)?.nullifiedAt ?? Infinity),
      0,
    );
    if (at < Infinity) return { tradeIds, at };
  }
  return undefined;
}

/** The trades of stops, on this exchange and not yet nullified, that these nullifications make reviewable. */
export function openedBy(correctable: CorrectableTrades, nullified: ReadonlySet<number>): CorrectableTrade[] {
  return correctable
    .ofElectedStops()
    .filter(({ buy, sell, status }) => buy && sell && status !== 'nullified')
    .filter((trade) => voidElection(correctable, trade)?.tradeIds.some((id) => nullified.has(id)));
}
