import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Exchange, TIER_LABELS } from '../../../engine/index.ts';
import { partyName } from '../../support/event-lines.ts';
import { FactStore } from '../../support/fact-store.ts';
import { applyChecked, practiceExchange } from '../../support/practice.ts';
import { Invariants } from './invariants.ts';
import { ReferenceBook } from './reference-book.ts';
import { numRuns, onBothVenues, seed, timeout, venueRuns } from './runs.ts';
import { BADGES, MARKETS, streams, type TimedCommand } from './streams.ts';

console.info(`Property tests: OUTCRY_SEED=${seed} OUTCRY_RUNS=${numRuns}`);

/** These streams hold no Complex Orders, auctions, FLEX Orders or floor trades, and the reference book does not route. */
const OUT_OF_REACH = ['auction', 'routed', 'floor', 'cabinet', 'legging', 'complex-time', 'complex-pro-rata'];
const SINGLE_LEG_TIERS = Object.keys(TIER_LABELS).filter((tier) => !OUT_OF_REACH.includes(tier));

const play = (exchange: Exchange, stream: TimedCommand[]) =>
  stream.flatMap(({ command, at }) => exchange.apply(command, at));

describe.each(onBothVenues(MARKETS))(
  `random streams on $venue in $series, seed ${seed}`,
  { timeout },
  (market) => {
    const { series, venue } = market;
    const fresh = () => practiceExchange(undefined, undefined, venue);
    const anyStream = streams(market, { beyondReference: true });

    it('trade and display as the reference book does', () => {
      const tiers = new Set();
      const agrees = (stream: TimedCommand[]) => {
        const [exchange, reference] = [fresh(), new ReferenceBook(market.isValidPrice, venue)];
        for (const { command } of stream) {
          const trades = exchange.apply(command).filter((event) => event.type === 'trade');
          for (const { allocation } of trades) tiers.add(allocation.tier);
          deepStrictEqual(
            trades.map(({ buy, sell, qty, price }) => ({
              buyer: partyName(buy),
              seller: partyName(sell),
              qty,
              price,
            })),
            reference.apply(command),
          );
          const { bid, ask } = exchange.inspect.series(series);
          deepStrictEqual([bid, ask], [reference.displayedBest('buy'), reference.displayedBest('sell')]);
          const open = exchange.inspect.openOrders().map(({ order, leaves }) => [order.id, leaves]);
          deepStrictEqual(open, reference.openOrders());
        }
      };
      fc.assert(fc.property(streams(market, { beyondReference: false }), agrees), {
        seed,
        numRuns: 2 * venueRuns,
      });
      // Agreement means little unless the streams reached every kind of fill.
      expect(tiers).toEqual(
        new Set(SINGLE_LEG_TIERS.filter((tier) => venue === 'phlx' || tier !== 'market-maker')),
      );
    });

    it('conserve contracts, never cross or trade through, agree with `check`, and replay alike', () => {
      const seen = new Set();
      const holds = (stream: TimedCommand[]) => {
        const exchange = fresh();
        const invariants = new Invariants(exchange, series);
        const events = stream.flatMap(({ command, at }) => {
          const produced =
            at === exchange.now ? applyChecked(exchange, command) : exchange.apply(command, at);
          invariants.observe(produced);
          for (const { type, reason, opening } of produced)
            seen
              .add(type)
              .add(reason?.code)
              .add(opening && 'opening-trade');
          return produced;
        });
        expect(JSON.stringify(play(fresh(), stream))).toBe(JSON.stringify(events));
      };
      fc.assert(fc.property(anyStream, holds), { seed, numRuns: venueRuns });
      const wanted = [
        'exposed',
        'routed',
        'halted',
        'imbalance',
        'opening-trade',
        'expired',
        'luld',
        ...(venue === 'mrx' ? ['trade-range', 'do-not-route', 'sweep-unfilled'] : ['trade-range-posted']),
      ];
      expect(wanted.filter((kind) => !seen.has(kind))).toEqual([]);
    });

    it('carry on after a restore as the original does once its quotes are purged', () => {
      const carriesOn = (stream: TimedCommand[], percent: number) => {
        const cut = Math.floor((stream.length * percent) / 100);
        const [original, store] = [fresh(), new FactStore()];
        store.collect(original);
        for (const { command, at } of stream.slice(0, cut)) {
          original.apply(command, at);
          store.collect(original);
        }
        // Purges come one at a time, so in price discovery the first could let the others' quotes open the series.
        fc.pre(original.inspect.series(series).opening?.waitingFor.code !== 'price-discovery');
        const restored = Exchange.restore(store.facts());
        for (const by of BADGES) original.apply({ type: 'purge', by });
        const [actual, expected] = [restored, original].map((exchange) =>
          JSON.stringify([
            exchange.inspect.series(series),
            play(exchange, stream.slice(cut)),
            BADGES.map((badge) => exchange.inspect.risk.badge(badge)),
            ['BRA', 'BRB', 'MMA'].map((firm) => exchange.inspect.risk.firm(firm)),
          ]),
        );
        expect(actual).toBe(expected);
      };
      fc.assert(fc.property(anyStream, fc.nat(100), carriesOn), { seed, numRuns: venueRuns });
    });
  },
);
