import { describe, expect, it } from 'vitest';
import { discover, preOpen, ring, story, waitingFor } from '../../../support/opening.ts';

const FIND = { route: 'find' };
const forcedAt = (price) => `opened at ${price}: forced §8(k)(C)(5)`;
const withoutMessages = (lines) => lines.filter((line) => !line.startsWith('imbalance'));

/** Thirty to buy at the market, against ten offered at 1.10. */
function imbalanced(settings = {}) {
  const x = preOpen();
  x.send({ type: 'settings', ...settings });
  x.buy('B', 30);
  return x;
}

describe('the Opening Quote Range (§8(j))', () => {
  function rangeOf(x) {
    x.buy('B', 500, undefined, FIND);
    discover(x);
    return /Range of (.*?):/.exec(x.events.find(({ type }) => type === 'opened').reason.text)[1];
  }

  it('is the best quotes widened by the amount, as far as there are limits', () => {
    const x = preOpen();
    for (const price of [0.89, 0.9]) x.buy(`B${100 * price}`, 1, price);
    for (const price of [1.2, 1.21]) x.sell(`S${100 * price}`, 1, price);
    expect(rangeOf(x)).toBe('0.90 to 1.20');
  });

  it('is brought in to the least aggressive limits inside it', () => {
    const x = preOpen();
    x.sell('S', 1, 1.14);
    expect(rangeOf(x)).toBe('1.00 to 1.14');
  });

  it('is measured from an away bid that is better than the quotes here', () => {
    const x = preOpen();
    x.away('1@1.05', '1@1.50');
    x.buy('IN', 1, 0.95);
    x.buy('OUT', 1, 0.94);
    expect(rangeOf(x)).toBe('0.95 to 1.10');
  });

  it('is the ABBO when quotes here cross each other', () => {
    const x = preOpen();
    x.quote('MMA1', '10@1.15', '10@1.35');
    x.away('1@1.02', '1@1.30');
    x.buy('LOW', 1, 1.02);
    x.sell('HIGH', 1, 1.3);
    expect(rangeOf(x)).toBe('1.02 to 1.30');
  });

  it('is the outermost quotes when they cross and there is no ABBO', () => {
    const x = preOpen();
    x.quote('MMA1', '10@1.15', '10@1.35');
    x.sell('OUT', 1, 1.36);
    expect(rangeOf(x)).toBe('1.00 to 1.35');
  });
});

describe('the stages of price discovery (§8(k))', () => {
  it('sends three messages 250 ms apart, then forces the opening and cancels what is priced through', () => {
    const x = imbalanced();
    expect([ring(x), waitingFor(x)]).toEqual([['imbalance 1: 10@1.10, 20 more to buy'], 'price-discovery']);
    expect([x.wait(249), x.wait(1)]).toEqual([[], ['imbalance 2: 10@1.10, 20 more to buy']]);
    expect([x.wait(250), x.wait(249)]).toEqual([['imbalance 3: 10@1.10, 20 more to buy'], []]);
    expect(x.wait(1)).toEqual([
      forcedAt('1.10'),
      'LMM1 sells 10@1.10 to B',
      'B cancelled 20: priced-through §8(k)(D)',
      'bbo 10@1.00 × none',
    ]);
  });

  it.each([
    [0, 2, 850],
    [2, 4, 1100],
  ])('with %i additional messages sends %i, and opens %i ms after 09:30', (extra, messages, ms) => {
    const x = imbalanced({ extraImbalanceMessages: extra });
    expect(discover(x).filter((line) => line.startsWith('imbalance'))).toHaveLength(messages);
    expect(x.events.find(({ type }) => type === 'opened').at % 60_000).toBe(ms);
  });

  it('bounds the first message by the Pre-Market BBO, and opens in the range when its timer ends', () => {
    const x = imbalanced();
    x.sell('S', 25, 1.15);
    expect([ring(x), x.wait(249)]).toEqual([['imbalance 1: 10@1.10, 20 more to buy'], []]);
    expect(x.wait(1)).toEqual([
      'opened at 1.15: in-range §8(k)(B)',
      'B buys 10@1.15 from LMM1',
      'B buys 20@1.15 from S',
      'bbo 10@1.00 × 5@1.15',
    ]);
  });

  it.each([
    ['Imbalance', 100],
    ['Route', 400],
  ])('new interest ends the %s Timer early', (_, ms) => {
    const x = imbalanced();
    ring(x);
    x.wait(ms);
    expect(x.sell('S', 25, 1.15)).toContain('opened at 1.15: in-range §8(k)(B)');
    expect(x.wait(5000)).toEqual([]);
  });

  it('new interest outside the range does not', () => {
    const x = imbalanced();
    ring(x);
    expect(x.sell('S', 25, 1.21)).toEqual(['S accepted', 'S posted 25@1.21']);
    expect(discover(x)).toContain(forcedAt('1.10'));
  });

  it('a cancel that removes the imbalance opens the series on its quote', () => {
    const x = imbalanced();
    ring(x);
    expect(x.cancel('B')).toContain('opened: on-a-quote §8(f)');
  });

  it('stops when the Valid Width Quote goes, and starts again from the top', () => {
    const x = imbalanced();
    ring(x);
    x.wait(300);
    x.quote('LMM1', 'none', 'none');
    expect(x.wait(5000)).toEqual([]);
    expect(x.quote('LMM1', '10@1.00', '10@1.10').at(-1)).toBe('imbalance 1: 10@1.10, 20 more to buy');
  });

  it('stops when the ABBO crosses', () => {
    const x = imbalanced();
    ring(x);
    x.away('1@1.06', '1@1.20', 'ONE');
    x.away('1@0.90', '1@1.05', 'TWO');
    expect([x.wait(5000), waitingFor(x)]).toEqual([[], 'abbo-crossed']);
  });

  it('cancels a quote that is priced through, as it does an order', () => {
    const x = preOpen();
    x.quote('MMA1', '30@1.15', '30@1.35');
    x.away('none', '5@1.12');
    expect(discover(x)).toContain('MMA1 buy cancelled 20: priced-through §8(k)(D)');
  });

  it('opens on a quote, with the DNR Order re-priced, when only an away market is in the way', () => {
    const x = preOpen();
    x.away('5@1.00', '5@1.05');
    x.buy('B', 5, 1.1);
    expect(discover(x)).toContain('opened: forced §8(k)(C)(5)');
    expect(x.bbo()).toBe('5@1.04 × 10@1.10');
  });
});

describe('routing at the opening (§8(k)(C)(3))', () => {
  function behindAway(qty, price, terms = FIND) {
    const x = preOpen();
    x.away('5@0.95', '5@1.05', 'ONE');
    x.buy('B', qty, price, terms);
    return x;
  }

  it.each(['find', 'srch'])(
    '(i) routes all of a %s order at the away price, after the Route Timer',
    (route) => {
      const x = behindAway(4, 1.1, { route });
      ring(x);
      expect(x.wait(749)).toEqual(['imbalance 2: 4@1.05', 'imbalance 3: 4@1.05']);
      expect(story(x.wait(1))).toEqual([
        'opened at 1.05: by-routing §8(k)(C)(3)(i)',
        'B routed 4@1.05 to ONE, 4 filled',
        'B buys 4@1.05 from ONE',
        'bbo 10@1.00 × 10@1.10',
      ]);
    },
  );

  it('(ii) routes to better prices and trades the rest here', () => {
    expect(withoutMessages(discover(behindAway(12, 1.1)))).toEqual([
      'opened at 1.10: by-routing §8(k)(C)(3)(ii)',
      'B routed 5@1.05 to ONE, 5 filled',
      'B buys 5@1.05 from ONE',
      'B buys 7@1.10 from LMM1',
      'bbo 10@1.00 × 3@1.10',
    ]);
  });

  it('(iii) also routes at the Opening Price what cannot trade here', () => {
    const x = behindAway(18, 1.1);
    x.away('5@0.95', '8@1.10', 'TWO');
    expect(withoutMessages(discover(x)).filter((line) => !/from (ONE|TWO)/.test(line))).toEqual([
      'opened at 1.10: by-routing §8(k)(C)(3)(iii)',
      'B routed 5@1.05 to ONE, 5 filled',
      'B routed 3@1.10 to TWO, 3 filled',
      'B buys 10@1.10 from LMM1',
      'bbo 10@1.00 × none',
    ]);
  });

  it('lets a DNR Order trade here once routable interest has cleared the away market (§8(j)(7))', () => {
    const x = behindAway(5, 1.05);
    x.buy('DNR', 10, 1.1);
    expect(discover(x)).toEqual(
      expect.arrayContaining(['B buys 5@1.05 from ONE', 'DNR buys 10@1.10 from LMM1']),
    );
  });

  it("opens at the order's limit, not beyond it, when only part can route and none trades here", () => {
    const x = behindAway(12, 1.07);
    expect(withoutMessages(discover(x))[0]).toBe(forcedAt('1.07'));
    expect(x.bbo()).toBe('7@1.07 × 10@1.10');
  });

  it('routes a seller to a better away bid', () => {
    const x = preOpen();
    x.away('5@1.04', '5@1.20', 'ONE');
    x.sell('S', 8, 1, FIND);
    expect(discover(x)).toEqual(expect.arrayContaining(['S sells 5@1.04 to ONE', 'S sells 3@1.00 to LMM1']));
  });

  it("routes a Reserve Order's whole size", () => {
    expect(discover(behindAway(5, 1.05, { ...FIND, display: 1 }))).toContain('B buys 5@1.05 from ONE');
  });

  it('trades here what an away market misses', () => {
    const x = behindAway(8, 1.1);
    x.send({ type: 'awayMarket', market: 'ONE', fillPercent: 0 });
    expect(withoutMessages(discover(x)).slice(1, 3)).toEqual([
      'B routed 5@1.05 to ONE, 0 filled',
      'B buys 8@1.10 from LMM1',
    ]);
  });

  it('routes nothing if interest here ends the Route Timer', () => {
    const x = behindAway(4, 1.05);
    ring(x);
    x.wait(600);
    expect(x.sell('S', 4, 1.05)).toContain('B buys 4@1.05 from S');
    expect(x.wait(5000)).toEqual([]);
  });

  it('a forced opening routes, trades, and cancels the rest', () => {
    expect(withoutMessages(discover(behindAway(30, undefined))).slice(1, 5)).toEqual([
      'B routed 5@1.05 to ONE, 5 filled',
      'B buys 5@1.05 from ONE',
      'LMM1 sells 10@1.10 to B',
      'B cancelled 15: priced-through §8(k)(D)',
    ]);
  });
});
