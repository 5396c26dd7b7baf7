import { describe, expect, it } from 'vitest';
import { explainAllocation } from '../../../engine/index.ts';
import { discover, preOpen } from '../../support/opening.ts';
import { Practice } from '../../support/practice.ts';

const mrx = (options = {}) => new Practice({ venue: 'mrx', ...options });
const FIRM = { capacity: 'firm' };
const story = (lines) => lines.filter((line) => !/^(bbo|away) | accepted$/.test(line));

/** Offers at 1.20, in time order. A badge quotes, C is a customer's order, and any other name a firm's. */
function offered(sizes, x = mrx()) {
  for (const [name, size] of Object.entries(sizes)) {
    if (name.includes('MM')) x.quote(name, '1@1.00', `${size}@1.20`);
    else x.sell(name, size, 1.2, name === 'C' ? {} : FIRM);
  }
  return x;
}

describe('§10: allocation', () => {
  // prettier-ignore
  it.each([
    ['no Market Maker tier', { MMA1: 10, F: 30 }, 20, undefined, ['F 15 pro-rata', 'MMA1 5 pro-rata']],
    ['60% against one order', { LMM1: 50, F: 50 }, 20, undefined, ['LMM1 12 lead', 'F 8 pro-rata']],
    ["40% against one firm's two orders", { LMM1: 50, F: 50, G: 50 }, 20, undefined, ['LMM1 8 lead', 'F 6 pro-rata', 'G 6 pro-rata']],
    ['30% against three', { LMM1: 50, F: 50, G: 50, MMA1: 50 }, 30, undefined, ['LMM1 9 lead', 'F 7 pro-rata', 'G 7 pro-rata', 'MMA1 7 pro-rata']],
    ['its share of all size, if greater', { LMM1: 80, F: 20 }, 20, undefined, ['LMM1 16 lead', 'F 4 pro-rata']],
    ['a small order, even behind a customer', { C: 1, LMM1: 10, F: 90 }, 5, undefined, ['C 1 customer', 'LMM1 4 small-order']],
    ['a preference: 60% against one', { LMM1: 50, MMA1: 50 }, 20, 'MMA', ['MMA1 12 directed', 'LMM1 8 pro-rata']],
    ['a preference: 40% against three', { LMM1: 50, F: 50, G: 50, H: 50 }, 30, 'LMM', ['LMM1 12 directed', 'F 6 pro-rata', 'G 6 pro-rata', 'H 6 pro-rata']],
    ['a preference that is not at the NBBO', { LMM1: 50, F: 50 }, 20, 'MMA', ['LMM1 12 lead', 'F 8 pro-rata']],
    ['a small order preferring another', { LMM1: 50, MMA1: 50 }, 5, 'MMA', ['MMA1 3 directed', 'LMM1 2 pro-rata']],
    ['a small order preferring the Primary Market Maker', { LMM1: 50, MMA1: 50 }, 5, 'LMM', ['LMM1 5 small-order']],
  ])('%s', (_, sizes, qty, directed, fills) => {
    const x = offered(sizes);
    x.buy('B', qty, 1.2, { directed });
    expect(x.fills()).toEqual(fills);
  });

  it.each([
    [undefined, ['LMM1 12 lead', 'F 8 pro-rata']],
    ['MMA', ['LMM1 10 pro-rata', 'F 10 pro-rata']],
  ])('at a second price, with a preference for %s', (directed, fills) => {
    const x = offered({ LMM1: 50, F: 50 });
    x.quote('MMA1', '1@1.00', '2@1.19');
    x.buy('B', 22, 1.2, { directed });
    expect(x.fills().slice(1)).toEqual(fills);
  });

  it.each([
    ['mrx', ['LMM1 8 lead', 'F 9 pro-rata', 'MMA1 3 pro-rata']],
    ['phlx', ['LMM1 12 lead', 'MMA1 8 market-maker']],
  ])("shares an opening on %s by that venue's tiers", (venue, fills) => {
    const x = offered({ LMM1: 12, MMA1: 10, F: 30 }, preOpen([], { venue }));
    x.buy('B', 20, 1.2);
    discover(x);
    expect(x.fills()).toEqual(fills);
  });

  it("explains a fill in MRX's terms", () => {
    const x = offered({ LMM1: 50, F: 50 });
    x.buy('B', 20, 1.2);
    const [lead, rest] = x.events
      .filter(({ type }) => type === 'trade')
      .map((each) => explainAllocation(each));
    expect(lead.text).toContain('Primary Market Maker, with 1 other order or quote');
    expect([lead.rule, rest.rule]).toEqual(['Options 3 §10, Supp. .01(b)', 'Options 3 §10, Supp. .01(a)']);
  });
});

describe.each(['find', 'srch'])('a %s order is held to the market on receipt', (route) => {
  const LATER = '15:00';
  const trades = (lines) => lines.filter((line) => /^B (buys|cancelled)/.test(line));

  it('gains no preference once it has cleared a better away offer', () => {
    const x = offered({ LMM1: 50, MMA1: 50 });
    x.away('none', '2@1.19');
    x.buy('B', 22, 1.2, { route, directed: 'MMA' });
    x.at(LATER);
    expect(x.fills().slice(-2)).toEqual(['LMM1 12 lead', 'MMA1 8 pro-rata']);
  });

  it("does not give back the Primary Market Maker's rights that its preference displaced", () => {
    const x = offered({ LMM1: 50, F: 50 });
    x.quote('MMA1', '1@1.00', '2@1.18');
    x.away('none', '2@1.18');
    x.buy('B', 24, 1.2, { route, directed: 'MMA' });
    x.restart();
    offered({ LMM1: 50 }, x);
    x.at(LATER);
    expect(x.fills().slice(-2)).toEqual(['F 10 pro-rata', 'LMM1 10 pro-rata']);
  });

  it('keeps its trade range when the away offer worsens', () => {
    const x = mrx();
    x.sell('S', 5, 1.9);
    x.away('none', '2@1.20', 'EAST');
    x.buy('B', 5, 2, { route });
    x.restart();
    x.away('none', '2@1.60', 'EAST');
    expect(trades(x.at(LATER))).toEqual([
      'B buys 2@1.60 from EAST',
      'B cancelled 3: trade-range §15(b)(2)(A)(iii)',
    ]);
  });

  it('takes a new trade range from an offer that has improved when it routes', () => {
    const x = mrx();
    x.sell('S', 5, 1.65);
    x.away('none', '2@1.20', 'EAST');
    x.buy('B', 5, 2, { route });
    x.away('none', '2@1.10', 'EAST');
    expect(trades(x.at(LATER))).toEqual([
      'B buys 2@1.10 from EAST',
      'B cancelled 3: trade-range §15(b)(2)(A)(iii)',
    ]);
  });
});

describe('§15: protections', () => {
  it.each([
    ['1.20', 2.2, 2.21],
    ['20.00', 21, 21.01],
    ['200.00', 202, 202.01],
  ])('allows the greater of $1.00 and 1% through its own offer of %s', (offer, most, tooMuch) => {
    const x = mrx();
    x.sell('S', 5, Number(offer));
    expect(x.buy('A', 1, tooMuch)).toEqual(['A rejected: price-protection §15(b)(1)(A)']);
    expect(x.buy('B', 1, most)).toContain(`B buys 1@${offer} from S`);
  });

  it('does not measure a limit against an away offer', () => {
    const x = mrx();
    x.away('none', '5@1.20');
    expect(x.buy('B', 1, 9, { route: 'srch' })).toContain('B accepted');
  });

  it('holds SQF to Market Order Spread Protection', () => {
    const x = mrx();
    x.sell('S', 5, 9);
    expect(x.buy('B', 1, undefined, { by: 'MMA1', port: 'sqf', tif: 'ioc', aon: true })).toEqual([
      'B rejected: spread-protection §15(b)(1)(B)',
    ]);
  });

  it('cancels an order or a quote at the edge of the Acceptable Trade Range', () => {
    const x = mrx();
    x.sell('S', 2, 1.2);
    x.sell('T', 2, 1.8);
    x.sell('U', 2, 2.4);
    expect(story(x.buy('B', 5, 2))).toEqual([
      'B buys 2@1.20 from S',
      'B cancelled 3: trade-range §15(b)(2)(A)(iii)',
    ]);
    expect(x.quote('MMA1', '5@2.40', '5@2.50')).toContain(
      'MMA1 buy cancelled 3: trade-range §15(b)(2)(A)(iii)',
    );
  });
});

describe('§7: order types', () => {
  it('(m) cancels what a Do-Not-Route Order cannot trade here', () => {
    const x = offered({ F: 2 });
    x.away('none', '5@1.21');
    expect(story(x.buy('B', 5, 1.21))).toEqual(['B buys 2@1.20 from F', 'B cancelled 3: do-not-route §7(m)']);
  });

  it('(s) sweeps each price here and then away, and cancels the rest', () => {
    const x = offered({ F: 2 });
    x.sell('G', 2, 1.22);
    x.away('none', '3@1.18', 'EAST');
    x.away('none', '4@1.20', 'WEST');
    expect(
      story(x.buy('B', 20, 1.22, { route: 'sweep' })).filter((line) => !line.includes('routed')),
    ).toEqual([
      'B buys 3@1.18 from EAST',
      'B buys 2@1.20 from F',
      'B buys 4@1.20 from WEST',
      'B buys 2@1.22 from G',
      'B cancelled 9: sweep-unfilled §7(s)',
    ]);
  });

  it('(s) takes a Sweep Order marked Day, and still cancels the rest', () => {
    expect(story(offered({ F: 2 }).buy('B', 5, 1.2, { route: 'sweep', tif: 'day' }))).toEqual([
      'B buys 2@1.20 from F',
      'B cancelled 3: sweep-unfilled §7(s)',
    ]);
  });

  it('(s) routes no further than the Acceptable Trade Range', () => {
    const x = offered({ F: 2 });
    x.away('none', '3@1.80');
    expect(story(x.buy('B', 5, 2, { route: 'sweep' })).at(-1)).toBe(
      'B cancelled 3: trade-range §15(b)(2)(A)(iii)',
    );
  });

  it('(d) elects a stop whose price is already bid', () => {
    const x = offered({ MMA1: 5 });
    expect(x.buy('B', 1, undefined, { stop: 1 })).toContain('B buys 1@1.20 from MMA1');
  });

  it('(n) holds an Add Liquidity Order off an away market, and re-prices it only once', () => {
    const x = mrx();
    x.away('none', '5@1.20');
    expect(story(x.buy('A', 1, 1.25, { addLiquidity: 'cancel' }))).toEqual([
      'A cancelled 1: would-take §7(n)',
    ]);
    expect(x.buy('B', 1, 1.25, { addLiquidity: 'reprice' })).toContain(
      'B posted 1@1.19: add-liquidity-repriced §7(n)',
    );
    expect(story(x.away('none', '5@1.30'))).toEqual([]);
  });

  it.each([
    [undefined, { tif: 'ioc' }, 'needs-limit §7(b)(3)'],
    [undefined, { tif: 'opg' }, 'combination §7(o)'],
    [undefined, { tif: 'gtd', until: '2026-03-20' }, 'combination §7(p)'],
    [undefined, { route: 'sweep' }, 'combination §7(s)'],
    [1, { route: 'sweep', tif: 'gtc' }, 'combination §7(s)'],
    [1, { route: 'sweep', iso: true }, 'combination §7(s)'],
    [1, { stopped: true }, 'combination §7(b)(6)'],
    [1, { display: 2, refresh: 'exhausted' }, 'combination §7(g)(4)'],
    [1, { display: 2, refreshRange: { min: 1, max: 3 } }, 'combination §7(g)(4)'],
    [1, { by: 'MMA1', directed: 'LMM' }, 'role §10, Supp. .03'],
  ])('rejects a price of %s with %j', (price, terms, why) => {
    expect(mrx().buy('B', 5, price, terms)).toEqual([`B rejected: ${why}`]);
  });

  it.each([{ tif: 'gtc' }, { stop: 2 }, { route: 'find' }, { route: 'sweep' }])(
    'takes %j through OTTO, which PHLX does not',
    (terms) => {
      expect(mrx().buy('B', 5, 1, { ...terms, port: 'otto' })[0]).toBe('B accepted');
      expect(new Practice().buy('B', 5, 1, { ...terms, port: 'otto' })[0]).toMatch(/^B rejected/);
    },
  );
});
