import { expect, test } from 'vitest';
import { describeEvent } from '../../engine/index.ts';
import { stepLabel } from '../../renderer/trading/explain/order-steps.ts';
import { Practice } from '../support/practice.ts';

const last = (x, type) => x.events.findLast((event) => event.type === type);

test('a Limit Order that arrives in a halt, or before a late reopening, is awaiting the open', () => {
  const x = new Practice();
  x.buy('OPEN', 1, 1);
  expect(stepLabel(last(x, 'posted'))).toBe('Posted');
  for (const type of ['halt', 'resume']) {
    x.send({ type, class: 'XYZ' });
    x.buy(type, 1, 1);
    expect(stepLabel(last(x, 'posted'))).toBe('Awaiting open');
    expect(describeEvent(last(x, 'posted')).text).toContain('It waits for the series to open.');
  }
});

test('an away fill names the market in the middle of its sentence', () => {
  const x = new Practice();
  x.send({ type: 'away', market: 'WEST', series: x.series, bid: '5@1.00', ask: '5@1.10' });
  x.buy('B', 5, 1.1, { route: 'find' });
  x.wait(500);
  expect(stepLabel(last(x, 'trade'))).toBe('Away fill');
  expect(describeEvent(last(x, 'trade')).text).toContain('at 1.10 from away market WEST.');
});
