import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isStock } from '../../../../engine/index.ts';
import * as complex from '../../../engine/market/complex/streams.ts';
import { numRuns, onBothVenues, seed, timeout } from '../../../engine/property/runs.ts';
import * as single from '../../../engine/property/streams.ts';
import { practiceExchange } from '../../../support/practice.ts';
import { tuneIn } from './receiver.ts';

const runs = { seed, numRuns: Math.ceil(numRuns / 12), endOnFailure: true };
const SIDES = { bids: 'buy', asks: 'sell' };
const STATES = { 'pre-open': 'IR', open: 'T', halted: 'H', closed: 'X' };
const EMPTY = { price: 0, size: 0, customerSize: 0 };

function checkSeries({ inspect }, { receiver, instruments }, name) {
  const id = instruments.seriesId(name);
  const depth = inspect.depth(name, 99) ?? { bids: [], asks: [] };
  for (const [key, side] of Object.entries(SIDES)) {
    const levels = depth[key]
      .filter(({ size }) => size > 0)
      .map(({ price, size, customerSize }) => ({ price, size, customerSize }));
    deepStrictEqual(receiver.depth.levels(id, side), levels);
    deepStrictEqual(receiver.tops.top.get(id)?.[side] ?? EMPTY, levels[0] ?? EMPTY);
  }
  const told = receiver.states.get(`depth ${id}`) ?? 'X';
  deepStrictEqual([told, STATES[inspect.feed.state(name)].includes(told)], [told, true]);
}

function checkStrategies({ inspect }, { receiver, instruments }, symbol) {
  const priced = ({ price, size }) => ({ price, size });
  const ids = new Set([...receiver.spread.values()].map(({ id }) => id));
  for (const { legs } of inspect.feed.complexOrders()) ids.add(instruments.strategy(legs).id);
  for (const id of ids) {
    const { summary } = inspect.complex.strategy(instruments.find(id).legs);
    deepStrictEqual(
      [summary.class, STATES[summary.state].includes(receiver.states.get(`spread ${id}`))],
      [symbol, true],
    );
    for (const [key, side] of Object.entries(SIDES)) {
      deepStrictEqual(receiver.spread.levels(id, side).slice(0, 10).map(priced), summary[key].map(priced));
      const best = summary[key].find(({ price }) => price !== undefined);
      deepStrictEqual(priced(receiver.tops.spread.get(id)?.[side] ?? EMPTY), priced(best ?? EMPTY));
    }
  }
}

function checkOrders({ receiver }) {
  const sizes = (book) =>
    new Map([...book].filter(([, { isQuote }]) => !isQuote).map(([ref, { size }]) => [ref, size]));
  deepStrictEqual(receiver.orders.order, sizes(receiver.depth));
  deepStrictEqual(receiver.orders.spread, sizes(receiver.spread));
}

/** The feeds start after `from` commands, so that some begin on a live market. Returns the kinds of message heard. */
function follow(exchange, names, steps, from, play) {
  steps.slice(0, from).forEach((step, index) => play(step, index));
  const tuned = tuneIn(exchange);
  const receivers = new Set();
  steps.slice(from).forEach((step, index) => {
    const { receiver } = tuned;
    const before = receiver.volume.trade;
    const printed = play(step, from + index)
      .filter((event) => event.type === 'trade' && !event.away && !isStock(event))
      .reduce((sum, { qty }) => sum + qty, 0);
    if (tuned.receiver === receiver)
      deepStrictEqual(receiver.volume, { depth: before + printed, trade: before + printed });
    for (const name of names) checkSeries(exchange, tuned, name);
    checkStrategies(exchange, tuned, names[0].split(' ')[0]);
    checkOrders(tuned);
    receivers.add(tuned.receiver);
  });
  return [...receivers].flatMap(({ heard }) =>
    ['depth', 'spread'].flatMap((feed) =>
      heard[feed].map(({ type, Side }) => `${feed} ${type}${type === 'r' ? Side : ''}`),
    ),
  );
}

const starts = fc.constantFrom(0, 0, 20, 40);

describe(
  `books rebuilt from the feeds equal the engine's after every command, seed ${seed}`,
  { timeout },
  () => {
    it.each(onBothVenues(single.MARKETS))('in $series on $venue', (market) => {
      const heard = new Set();
      const property = fc.property(
        single.streams(market, { beyondReference: true }),
        starts,
        (stream, from) => {
          const exchange = practiceExchange(undefined, undefined, market.venue);
          const play = ({ command, at }) => exchange.apply(command, at);
          for (const kind of follow(exchange, [market.series], stream, from, play)) heard.add(kind);
        },
      );
      fc.assert(property, runs);
      for (const kind of ['rB', 'j', 'k', 'e', 'u', 'D', 'q']) expect(heard).toContain(`depth ${kind}`);
    });

    it.each(onBothVenues(complex.MARKETS))('with strategies in $symbol on $venue', (market) => {
      const heard = new Set();
      const property = fc.property(complex.streams(market), starts, (stream, from) => {
        const exchange = practiceExchange(undefined, undefined, market.venue);
        const play = (step, index) =>
          exchange.apply(complex.commandFor(step, index, exchange), exchange.now + step.wait);
        for (const kind of follow(exchange, Object.keys(market.worth), stream, from, play)) heard.add(kind);
      });
      fc.assert(property, runs);
      for (const kind of ['depth rM', 'spread t', 'spread a', 'spread c']) expect(heard).toContain(kind);
    });
  },
);
