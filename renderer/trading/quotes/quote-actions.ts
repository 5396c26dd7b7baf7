/** Quoting requests that more than one button sends. A purge that names no class is for every class. */
import type { Problem, QuotingElections } from '../../../engine/index.ts';
import { announce, perform } from '../../state/commands.ts';

export function purge(by: string, symbol?: string): void {
  const report = `${by}'s quotes in ${symbol ?? 'every class'} were purged.`;
  void announce(perform({ type: 'purge', by, class: symbol }, report));
}

export function reenter(by: string, symbol: string): void {
  void announce(perform({ type: 'reentry', by, class: symbol }, `${by} may quote ${symbol} again.`));
}

export function decrement(by: string, symbol: string, contracts: string): Promise<Problem | undefined> {
  return perform(
    { type: 'decrement', by, class: symbol, contracts },
    `${by}'s Limit Counter in ${symbol} was decremented.`,
  );
}

export function elect(by: string, elections: Partial<QuotingElections>): void {
  void announce(perform({ type: 'quoting', by, ...elections }, `Saved for all of ${by}'s quotes.`));
}
