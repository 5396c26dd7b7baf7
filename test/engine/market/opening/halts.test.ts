import { describe, expect, it } from 'vitest';
import { preOpen, ring, stateOf, story, waitingFor } from '../../../support/opening.ts';
import { ABC, Practice, XYZ } from '../../../support/practice.ts';

const SIBLING = 'XYZ 2026-03-20 55 C';
const SCOPES = { series: { series: XYZ }, class: { class: 'XYZ' }, market: {} };
const states = (x) => [XYZ, SIBLING, ABC].map((series) => stateOf(x, series));
const halt = (x, scope = SCOPES.class) => x.send({ type: 'halt', ...scope });
const resume = (x, scope = SCOPES.class) => x.send({ type: 'resume', ...scope });
const lead = (x) => x.quote('LMM1', '10@1.00', '10@1.10');

function trading() {
  const x = new Practice();
  lead(x);
  x.buy('B', 5, 1.05, { tif: 'gtc' });
  return x;
}

function reopen(x) {
  resume(x);
  lead(x);
  return x.wait(100);
}

describe.each([
  ['series', ['halted', 'open', 'open']],
  ['class', ['halted', 'halted', 'open']],
  ['market', ['halted', 'halted', 'halted']],
])('a halt by %s (§9)', (name, halted) => {
  const scope = SCOPES[name];

  it('cancels quotes, keeps orders and displays nothing', () => {
    const x = trading();
    expect(halt(x, scope).at(-1)).toBe('bbo none × none');
    expect([states(x), x.openIds(), x.inspect.quotes('LMM1', 'XYZ')]).toEqual([halted, ['B'], []]);
  });

  it('takes orders and quotes, which trade only in the reopening', () => {
    const x = trading();
    halt(x, scope);
    expect(x.sell('S', 5, 1.05)).toEqual(['S accepted', 'S posted 5@1.05']);
    lead(x);
    expect([x.wait(600_000), waitingFor(x)]).toEqual([[], 'halt']);
    resume(x, scope);
    expect(x.wait(99)).toEqual([]);
    expect(x.wait(1).slice(0, 2)).toEqual(['opened at 1.05: with-trade §8(i)', 'B buys 5@1.05 from S']);
  });

  it('lasts overnight and across a restart', () => {
    const x = trading();
    halt(x, scope);
    x.at('2026-03-03 09:40');
    x.restart();
    expect(states(x)).toEqual(halted.map((state) => (state === 'open' ? 'pre-open' : state)));
    resume(x, scope);
    lead(x);
    expect(x.wait(100)).toEqual(['opened: on-a-quote §8(f)', 'bbo 5@1.05 × 10@1.10']);
  });

  it('is refused twice over, as is a resume without one', () => {
    const x = trading();
    expect(resume(x, scope)).toEqual(['refused: not-halted']);
    halt(x, scope);
    expect(halt(x, scope)).toEqual(['refused: halted']);
  });
});

describe('overlapping halts', () => {
  it('each need their own resume', () => {
    const x = trading();
    for (const scope of Object.values(SCOPES)) halt(x, scope);
    resume(x, SCOPES.market);
    expect(states(x)).toEqual(['halted', 'halted', 'pre-open']);
    resume(x, SCOPES.class);
    expect(states(x)).toEqual(['halted', 'pre-open', 'pre-open']);
    resume(x, SCOPES.series);
    expect(stateOf(x)).toBe('pre-open');
  });

  it('spare the quotes that were sent for the reopening', () => {
    const x = trading();
    halt(x);
    lead(x);
    halt(x, SCOPES.market);
    expect(x.inspect.quotes('LMM1', 'XYZ')).toHaveLength(1);
  });
});

describe('orders in a halt', () => {
  it('keep their time priority, even one that an away market had re-priced', () => {
    const x = new Practice();
    x.away('none', '5@1.03');
    x.buy('FIRST', 5, 1.05);
    halt(x);
    x.away('none', 'none');
    x.buy('SECOND', 5, 1.05);
    x.sell('S', 6, 1.05);
    reopen(x);
    expect(x.fills()).toEqual(['FIRST 5 customer', 'SECOND 1 customer']);
  });

  it.each([
    [true, []],
    [false, ['M']],
  ])('a Market Order is cancelled only where elected (%s)', (cancelMarketOrders, open) => {
    const x = preOpen();
    x.send({ type: 'orderHandling', firm: 'BRA', cancelMarketOrders });
    x.buy('M', 1);
    halt(x);
    expect(x.openIds()).toEqual(open);
  });

  it('an Add Liquidity Order sits out the reopening', () => {
    const x = new Practice();
    x.buy('ALO', 5, 1.05, { addLiquidity: 'cancel' });
    halt(x);
    x.sell('S', 5, 1.05);
    expect(reopen(x)[0]).toBe('opened: on-a-quote §8(f)');
    expect([x.fills(), x.openIds()]).toEqual([[], ['S']]);
  });
});

describe('reopening', () => {
  it("counts a lone Market Maker's two minutes from the resume, through a restart", () => {
    const x = trading();
    halt(x);
    resume(x);
    x.wait(60_000);
    x.restart();
    x.quote('MMA1', '1@1.00', '1@1.10');
    expect([x.wait(59_999), x.wait(1)[0]]).toEqual([[], 'opened: on-a-quote §8(f)']);
  });

  it('waits for 09:30 after a halt that ended before it', () => {
    const x = preOpen();
    halt(x);
    expect([reopen(x), ring(x)[0]]).toEqual([[], 'opened: on-a-quote §8(f)']);
  });

  it('starts price discovery afresh', () => {
    const x = preOpen();
    x.buy('B', 30);
    ring(x);
    halt(x);
    expect([x.wait(5000), reopen(x)]).toEqual([[], ['imbalance 1: 10@1.10, 20 more to buy']]);
  });

  it('is possible after 16:00 in a class that closes at 16:15', () => {
    const x = new Practice({ series: 'ETF 2026-03-20 10 C' });
    x.send({ type: 'listClass', symbol: 'ETF', kind: 'etf' });
    x.send({ type: 'listSeries', class: 'ETF', series: [x.series] });
    x.send({ type: 'appoint', firm: 'LMM', class: 'ETF', as: 'lead' });
    halt(x, SCOPES.market);
    x.at('16:05');
    resume(x, SCOPES.market);
    lead(x);
    x.wait(100);
    expect([stateOf(x), stateOf(x, XYZ)]).toEqual(['open', 'closed']);
  });
});

describe.each(['limit', 'straddle'])('a %s state (§9(d))', (state) => {
  const luld = (x, to = state) => x.send({ type: 'luld', class: 'XYZ', state: to });

  it('keeps a series from opening, with its Market Orders, until it ends', () => {
    const x = preOpen();
    luld(x);
    x.buy('M', 1);
    expect([ring(x), waitingFor(x)]).toEqual([[], 'luld']);
    expect(luld(x, 'normal')).toContain('M buys 1@1.10 from LMM1');
  });

  it('rejects Market Orders, and cancels the Stop Orders that a trade elects', () => {
    const x = trading();
    x.buy('STOP', 1, undefined, { stop: 1.1 });
    x.buy('STOP-LIMIT', 1, 1.1, { stop: 1.1 });
    luld(x);
    expect(x.buy('M', 1)).toEqual(['M rejected: luld §9(d)(2)']);
    expect(x.buy('L', 1, 1.1)).toEqual(
      expect.arrayContaining(['STOP cancelled 1: luld §9(d)(3)', 'STOP-LIMIT buys 1@1.10 from LMM1']),
    );
  });

  it('lifts the limit on quote width on MRX alone', () => {
    const phlx = new Practice();
    luld(phlx);
    expect(phlx.quote('MMA1', '1@1.00', '1@9.00')).toEqual([
      'MMA1 quote rejected: quote-width Options 2 §4(c)(1)',
    ]);
    const x = new Practice({ venue: 'mrx' });
    luld(x);
    expect(x.quote('MMA1', '1@1.00', '1@9.00').at(-1)).toBe('bbo 1@1.00 × 1@9.00');
  });

  it('survives a restart, and ends with the day', () => {
    const x = new Practice();
    luld(x);
    x.restart();
    expect(story(x.at('16:00'))).toEqual(['XYZ normal']);
  });

  it('is refused for an index', () => {
    const x = new Practice();
    x.send({ type: 'listClass', symbol: 'IDX', kind: 'index' });
    expect(x.send({ type: 'luld', class: 'IDX', state })).toEqual(['refused: not-a-stock §9(d)']);
  });
});

describe('a fast market (§6(c))', () => {
  it('marks quotations as not firm until it is lifted, and trading goes on', () => {
    const x = trading();
    const fast = (on) => x.send({ type: 'fastMarket', class: 'XYZ', fast: on });
    expect(fast(true)).toEqual(['XYZ normal, fast', 'bbo 5@1.05 × 10@1.10 not firm']);
    expect(x.sell('S', 1, 1.05).at(-1)).toBe('bbo 4@1.05 × 10@1.10 not firm');
    expect(fast(false)).toEqual(['XYZ normal', 'bbo 4@1.05 × 10@1.10']);
  });

  it('ends with the day', () => {
    const x = new Practice();
    x.send({ type: 'fastMarket', class: 'XYZ' });
    expect(story(x.at('16:00'))).toEqual(['XYZ normal']);
  });
});

describe('a corporate action', () => {
  it("cancels the class's GTC and GTD orders, stops included, and no others", () => {
    const x = trading();
    x.buy('GTD', 1, undefined, { stop: 2, tif: 'gtd', until: '2026-03-05' });
    x.buy('DAY', 1, 1);
    x.buy('OTHER', 1, 1, { series: ABC, tif: 'gtc' });
    expect(x.send({ type: 'corporateAction', class: 'XYZ' }).slice(1, 3)).toEqual([
      'B cancelled 5: corporate-action §7, Supp. .02(b)',
      'GTD cancelled 1: corporate-action §7, Supp. .02(c)',
    ]);
    expect(x.openIds()).toEqual(['DAY', 'OTHER']);
  });
});
