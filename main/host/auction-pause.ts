/** An auction is over before a page hears of it, so only the host can stop the clock in time. */
import type { ExchangeEvent } from '../../engine/index.ts';
import type { Journal } from '../journal/journal.ts';
import type { Sequencer } from '../sequencer/sequencer.ts';

/** The pause is not saved with the clock's settings, since no auction outlives a restart. */
export function pauseForAuctions(sequencer: Sequencer, journal: Journal): void {
  const isWanted = (event: ExchangeEvent): boolean => {
    if (event.type !== 'auction' || event.phase !== 'started') return false;
    const starter = journal.blotters.order(event.auction);
    // It may have ended in the turn that began it.
    if (starter?.status !== 'open') return false;
    const pause = journal.meta('auctionPause');
    if (pause === 'people') return !journal.meta('simulation')?.users.includes(starter.order.by);
    return pause === 'all';
  };
  sequencer.prependListener('committed', (applied) => {
    // Writing the turn to disk can outlast the auction, so the clock stops at the turn's own time.
    if (applied.some(({ events }) => events.some(isWanted))) sequencer.clock.pauseAt(sequencer.exchange.now);
  });
}
