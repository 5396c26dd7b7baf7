import { expect, test } from 'vitest';
import { Exchange, instantOf } from '../../../engine/index.ts';
import { brokerAuction, makerAnswers } from '../../../main/simulation/market/auction-flow.ts';
import { DemoMarket } from '../../../main/simulation/market/demo-market.ts';
import { Dice } from '../../../main/simulation/market/dice.ts';
import { demoSetup } from '../../../main/simulation/setups/named-setup.ts';
import { applySetup } from '../../../main/simulation/setups/setup.ts';

test.each([
  ['phlx', 'pixl'],
  ['mrx', 'pim'],
])('on %s the broker uses %s and the block mechanisms, and the Market Makers answer', (venue, own) => {
  const setup = demoSetup('2026-03-02');
  const exchange = Exchange.create({ start: instantOf(setup.date, '10:00'), venue });
  applySetup(exchange, setup);
  const [market, dice, events] = [new DemoMarket(7), new Dice(3), []];
  const apply = (commands) => events.push(...commands.flatMap((command) => exchange.apply(command)));
  for (let step = 0; step < 5; step++) apply(market.step(exchange, exchange.now));

  for (let turn = 0; turn < 30; turn++) {
    apply(brokerAuction(exchange, dice, 'ABC 2026-04-17 100 C', `P${turn}`));
    apply(exchange.inspect.auctions.running().flatMap((notice) => makerAnswers(exchange, notice)));
    events.push(...exchange.apply({ type: 'advance' }, exchange.now + 1000));
  }
  const results = events.filter(({ type }) => type === 'auctionResult');
  expect(new Set(results.map(({ order }) => order.mechanism))).toEqual(
    new Set([own, 'facilitation', 'solicitation', 'block']),
  );
  expect(
    results.filter(({ awards }) => awards.some(({ role }) => role === 'response')).length,
  ).toBeGreaterThan(10);
  expect(events.filter(({ type }) => /refused|rejected/i.test(type))).toEqual([]);
});
