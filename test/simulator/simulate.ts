import { equal } from 'node:assert/strict';
import type { Venue } from '../../engine/index.ts';
import { Episode } from './episode.ts';

/** Each episode has the next seed, so a failure deep in a long run repeats in a second. */
export const EPISODE_COMMANDS = 5000;

/** A replay doubles the engine's work. */
const REPLAYED_EVERY = 7;

export interface Run {
  readonly venue: Venue;
  readonly seed: number;
  readonly commands: number;
  /** How many of the last commands a failure shows. */
  readonly story?: number;
}

/** Throws at the first broken invariant. Returns counts of what happened, and each episode's digest. */
export function simulate({ venue, seed, commands, story = 12 }: Run) {
  const tally = new Map<string, number>();
  const digests: string[] = [];
  for (let done = 0, next = seed; done < commands; done += EPISODE_COMMANDS, next++) {
    const episode = new Episode(venue, next, tally);
    let sent = 0;
    try {
      while (sent < Math.min(EPISODE_COMMANDS, commands - done)) {
        sent++;
        episode.step();
      }
      digests.push(episode.finish());
      if (next % REPLAYED_EVERY === 0)
        equal(episode.replay(), digests.at(-1), 'the same commands gave other events');
    } catch (cause) {
      const again = `npm run simulate -- --commands ${sent} --seed ${next} --venue ${venue}`;
      throw new Error(`${cause.message}\n\n${episode.story(story)}\n\nTo repeat it: ${again}`, { cause });
    }
  }
  return { tally, digests };
}
