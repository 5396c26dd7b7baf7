import { describe, expect, it } from 'vitest';
import { C55, endings, fills, quoted, Spreads } from '../../../support/complex.ts';

const EXPOSE = { exposure: 'expose' };
const ended = (paragraph: string): string => `A exposure-ended §14, Supp. .01${paragraph}`;

function exposed(x = quoted()): Spreads {
  x.bid('A', 10, 1.3, EXPOSE);
  return x;
}

describe('Supp. .01: exposure', () => {
  it.each([
    [1.1, 1.11, 'expose', 'A exposure began'],
    [1.1, 1.1, 'expose', 'A posted 1@1.10'],
    [1.1, 1.1, 'only', 'A cancelled 1: exposure-only §14(b)(14)'],
    [undefined, undefined, 'expose', 'A queued'],
  ])('(a) over a bid of %s, %s marked %s: %s', (resting, price, exposure, outcome) => {
    const x = new Spreads();
    x.bid('K', 1, resting);
    expect(x.bid('A', 1, price, { exposure })[1]).toBe(outcome);
  });

  it('(b)(i) broadcasts the best response as responses come, change and go', () => {
    const x = exposed();
    const best = (lines: string[]) => lines.at(-1).replace('exposure of 10, best response ', '');
    expect(best(x.respond('R', 50, 1.25))).toBe('10@1.25');
    expect(best(x.respond('Q', 2, 1.25))).toBe('12@1.25');
    expect(best(x.replace('Q', { by: 'MMC1', price: 1.2 }))).toBe('2@1.20');
    expect(best(x.send({ type: 'cancel', id: 'Q', by: 'MMC1' }))).toBe('10@1.25');
  });

  it('turns away a response that is on the wrong side or late', () => {
    const x = exposed();
    expect(x.respond('R', undefined, 1.2, { buy: 1 })[0]).toMatch(/^R rejected: wrong-side/);
    x.wait(100);
    expect(x.respond('Q', 1, 1.2)).toEqual(['refused: not-exposed']);
  });

  it('(c) trades by price with responses, the book and the legs, then rests', () => {
    const x = exposed();
    x.respond('R', 2, 1.28);
    x.respond('W', 2, 1.31);
    x.offer('K', 2, 1.29);
    x.sell('S', 2, 2.07);
    expect(x.wait(99).join()).not.toContain('A filled');
    const lines = x.wait(1);
    expect(fills(lines).filter((line) => line.startsWith('A'))).toEqual([
      'A filled 2@1.27: legged-in',
      'A filled 2@1.28: response',
      'A filled 2@1.29: complex-book',
    ]);
    expect(lines).toContain('A posted 4@1.30');
    expect(x.openIds()).toEqual(['A']);
  });

  it('(c) no longer improves on the book once a later order joins it at its price', () => {
    const x = exposed();
    x.respond('R', 10, 1.25);
    x.bid('B', 1, 1.3);
    x.offer('K', 10, 1.31);
    expect([fills(x.wait(100)), x.openIds()]).toEqual([[], ['A', 'B', 'K']]);
  });

  it('(c) loses its responses once it is outbid, which a stock leg allows', () => {
    const x = quoted();
    x.strategy = '+100 -1 50C';
    x.bid('A', 1, 47.9, EXPOSE);
    x.respond('R', 1, 47.9);
    x.bid('B', 1, 47.95);
    expect([fills(x.wait(100)), x.openIds()]).toEqual([[], ['A', 'B']]);
  });

  it('counts a response pro-rata only up to the exposed size', () => {
    const x = exposed();
    x.ofClass('complexClass', { allocation: 'pro-rata' });
    x.respond('R', 90, 1.25);
    x.respond('Q', 10, 1.25);
    expect(fills(x.wait(100))).toContain('Q filled 5@1.25: response');
  });

  it.each([
    ['(b)(ii)(A)', (x) => x.offer('B', 1, 1)],
    ['(b)(ii)(A)', (x) => x.bid('B', 1, 1.4)],
    ['(b)(ii)(B)', (x) => x.bid('B', 1, 1.31)],
    ['(b)(ii)(C)', (x) => x.sell('S', 1, 1.9, { tif: 'ioc' }) && x.quote('MMA1', '1@1.80', '1@1.85')],
  ])('%s ends it early, and the exposed order trades first', (paragraph, act) => {
    const x = quoted();
    x.bid('K', 1, 1.05);
    exposed(x).respond('R', 10, 1.02);
    const lines = act(x);
    expect(lines).toContain(ended(paragraph));
    expect(fills(lines)[1]).toBe('A filled 10@1.02: response');
  });

  it('does not end early with a stock leg', () => {
    const x = quoted();
    x.strategy = '+100 -1 50C';
    x.bid('A', 1, 47.9, EXPOSE);
    expect(endings(x.bid('B', 1, 47.95))).toEqual([]);
  });

  it('(d) ends with no execution on a halt', () => {
    const x = exposed();
    x.respond('R', 10, 1.2);
    const lines = x.send({ type: 'halt', series: C55 });
    expect(lines).toContain(ended('(d)'));
    expect([fills(lines), x.openIds()]).toEqual([[], ['A']]);
  });

  it('cancels the rest of an Exposure Only order', () => {
    const x = quoted();
    x.bid('A', 10, 1.3, { exposure: 'only' });
    x.respond('R', 4, 1.3);
    expect(x.wait(100)).toContain('A cancelled 6: exposure-only §14(b)(14)');
  });

  it('is cancelled with its responses by a restart', () => {
    const x = exposed();
    x.respond('R', 4, 1.3);
    x.restart();
    x.apply({ type: 'restart' });
    expect([x.openIds(), fills(x.wait(100))]).toEqual([[], []]);
  });
});
