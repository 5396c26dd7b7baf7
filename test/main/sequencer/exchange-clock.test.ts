import { expect, test } from 'vitest';
import { ExchangeClock } from '../../../main/sequencer/exchange-clock.ts';

function clockAt(now) {
  const real = { ms: 500 };
  return { real, clock: new ExchangeClock({ now, paused: false, speed: 1 }, () => real.ms) };
}

test('runs at its speed from where it was', () => {
  const { real, clock } = clockAt(1000);
  real.ms += 10;
  clock.set({ speed: 60 });
  real.ms += 10;
  expect(clock.now()).toBe(1610);
  expect(clock.realMsUntil(1611)).toBe(1);
});

test('stands still while paused, though a deadline already reached is due', () => {
  const { real, clock } = clockAt(1000);
  clock.set({ paused: true });
  real.ms += 9999;
  expect([clock.now(), clock.realMsUntil(1001), clock.realMsUntil(1000)]).toEqual([1000, Infinity, 0]);
});

test('jumps forwards but never back', () => {
  const { clock } = clockAt(1000);
  clock.set({ now: 5000 });
  clock.set({ now: 2000 });
  expect(clock.now()).toBe(5000);
});
