import { describe, expect, it } from 'vitest';
import { Practice } from '../../../support/practice.ts';
import { HELD, story } from './story.ts';

const TIMER = 500;
const [FIND, SRCH] = [{ route: 'find' }, { route: 'srch' }];

/** Offers such as `{ EAST: '4@1.10', A: '5@1.15' }`. One letter names an order here. */
function market(offers = {}) {
  const x = new Practice();
  for (const [name, offer] of Object.entries(offers)) {
    if (name.length > 1) x.away('none', offer, name);
    else x.sell(name, ...offer.split('@').map(Number));
  }
  return x;
}

/** X bids 1.20 for 10, and its Route Timer has just started. */
function timing(terms, offers = { EAST: '4@1.10' }) {
  const x = market(offers);
  x.buy('X', 10, 1.2, terms);
  return x;
}

const offer = (x, ask, name = 'EAST') => story(x.away('none', ask, name));
const wait = (x, ms = TIMER) => story(x.wait(ms));
const fills = (x, name, fillPercent) => x.send({ type: 'awayMarket', market: name, fillPercent });
const routes = (qty, price, name = 'EAST') => [
  `X routed ${qty}@${price} to ${name}, ${qty} filled`,
  `X buys ${qty}@${price} from ${name}`,
];
const exposed = (qty, price, shownAt) => [
  `X posted ${qty}@${price} shown at ${shownAt}: ${HELD}`,
  `X exposed ${qty}@${price}`,
];

function reopen(x) {
  x.send({ type: 'halt', series: x.series });
  x.send({ type: 'resume', series: x.series });
  x.quote('LMM1', '1@1.05', '1@1.25');
  return x.wait(5000);
}

describe.each([
  ['FIND (B)', FIND],
  ['SRCH (C)', SRCH],
])('%s', (_, terms) => {
  it('(2) rests at a locked ABBO and is displayed one increment behind it', () => {
    const x = market({ EAST: '4@1.10' });
    x.away('4@1.10', 'none', 'WEST');
    expect(story(x.buy('X', 10, 1.2, terms))).toEqual(exposed(10, '1.10', '1.09'));
  });

  it('(2) posts at its limit, and does not route, once it is marketable nowhere', () => {
    const x = timing(terms);
    expect(offer(x, '4@1.21')).toEqual(['X posted 10@1.20']);
    expect(wait(x)).toEqual([]);
  });

  it('(2) routes at the end of the same timer if an away market comes back to cross it', () => {
    const x = timing(terms);
    offer(x, 'none');
    wait(x, 300);
    expect(offer(x, '4@1.18')).toEqual([]);
    expect(wait(x, 200)).toEqual(routes(4, '1.18'));
  });

  it('(2) is re-priced and re-exposed as the ABBO worsens, without interrupting the timer', () => {
    const x = timing(terms);
    wait(x, 300);
    expect(offer(x, '10@1.15')).toEqual(exposed(10, '1.15', '1.14'));
    expect(wait(x, 199)).toEqual([]);
    expect(wait(x, 1)).toEqual(routes(10, '1.15'));
  });

  it('(2) is re-exposed when the ABBO locks its displayed price and then worsens again', () => {
    const x = timing(terms);
    offer(x, '4@1.09');
    expect(offer(x, '4@1.10')).toEqual(exposed(10, '1.10', '1.09'));
  });

  it.each([
    ['stays', '4@1.10', '1.10'],
    ['locks its displayed price', '4@1.09', '1.09'],
    ['crosses its displayed price', '4@1.08', '1.10'],
  ])('(2) meets new interest during the timer when the ABBO %s', (_, ask, price) => {
    const x = timing(terms);
    offer(x, ask);
    expect(story(x.sell('S', 10, 1.05))).toEqual([`S sells 10@${price} to X`]);
    expect(wait(x)).toEqual([]);
  });

  it('(3) rests at its limit if it is not marketable', () => {
    const x = market({ EAST: '4@1.21', A: '5@1.25' });
    expect([story(x.buy('X', 10, 1.2, terms)), wait(x)]).toEqual([['X posted 10@1.20'], []]);
  });

  it('(4) trades through better prices here, and rests at a limit that does not reach the ABBO', () => {
    const x = market({ EAST: '4@1.25', A: '2@1.10', B: '3@1.15' });
    expect(story(x.buy('X', 10, 1.2, terms))).toEqual([
      'X buys 2@1.10 from A',
      'X buys 3@1.15 from B',
      'X posted 5@1.20',
    ]);
  });

  it('(5) trades here first at a price equal to the ABBO, and exposes the rest', () => {
    const x = market({ EAST: '4@1.10', A: '3@1.10' });
    expect(story(x.buy('X', 10, 1.2, terms))).toEqual([
      'X buys 3@1.10 from A',
      ...exposed(7, '1.10', '1.09'),
    ]);
    expect(x.bbo()).toBe('7@1.09 × none');
  });

  it('(5), (7) trades at the next price here and rests, if the ABBO leaves during the timer', () => {
    const x = timing(terms, { EAST: '4@1.10', A: '3@1.10', B: '2@1.15' });
    expect([offer(x, 'none'), wait(x)]).toEqual([['X buys 2@1.15 from B', 'X posted 5@1.20'], []]);
  });

  it("(6) routes the away market's size, trades at the next prices here, and rests at its limit", () => {
    const x = timing(terms, { EAST: '4@1.10', A: '1@1.10', B: '2@1.15', C: '1@1.18' });
    expect(wait(x)).toEqual([
      ...routes(4, '1.10'),
      'X buys 2@1.15 from B',
      'X buys 1@1.18 from C',
      'X posted 2@1.20',
    ]);
  });

  it('(6) routes no more than it has left', () => {
    const x = timing(terms, { EAST: '40@1.10', A: '3@1.10' });
    expect(x.wait(TIMER)).toEqual([...routes(7, '1.10'), 'away none × 33@1.10', 'bbo none × none']);
  });

  it('(7) is exposed at a better ABBO, and waits out the whole timer', () => {
    const x = market({ EAST: '10@1.10', A: '5@1.15' });
    expect(story(x.buy('X', 10, 1.2, terms))).toEqual(exposed(10, '1.10', '1.09'));
    expect([wait(x, TIMER - 1), wait(x, 1)]).toEqual([[], routes(10, '1.10')]);
  });

  it('(8) routes to every away price better than the one here, best first, then trades here', () => {
    const x = timing(terms, { WEST: '3@1.12', EAST: '4@1.10', NORTH: '9@1.16', A: '5@1.15' });
    expect(wait(x)).toEqual([...routes(4, '1.10'), ...routes(3, '1.12', 'WEST'), 'X buys 3@1.15 from A']);
  });

  it('(8) routes to no price beyond its limit', () => {
    const x = timing(terms, { EAST: '4@1.10', WEST: '3@1.21' });
    expect(wait(x)).toEqual([...routes(4, '1.10'), 'X posted 6@1.20']);
  });

  it('routes a sale to the highest bids', () => {
    const x = new Practice();
    x.away('4@1.05', 'none', 'WEST');
    x.away('4@1.10', 'none', 'EAST');
    expect(x.sell('X', 6, 1, terms)).toContain(`X posted 6@1.10 shown at 1.11: ${HELD}`);
    expect(wait(x).filter((line) => line.includes('sells'))).toEqual([
      'X sells 4@1.10 to EAST',
      'X sells 2@1.05 to WEST',
    ]);
  });

  it('joins an established price that the ABBO has crossed without exposure, and still routes', () => {
    const x = new Practice();
    x.buy('A', 1, 1.2);
    offer(x, '4@1.10');
    expect([story(x.buy('X', 10, 1.2, terms)), wait(x)]).toEqual([['X posted 10@1.20'], routes(4, '1.10')]);
  });

  it.each([
    { tif: 'ioc' },
    { tif: 'fok' },
    { tif: 'ioc', iso: true },
    { addLiquidity: 'reprice' },
    { route: 'dnr' },
  ])('is neither exposed nor routed with %j', (other) => {
    const x = market({ EAST: '40@1.10' });
    const lines = [...x.buy('X', 10, 1.2, { ...terms, ...other }), ...x.wait(TIMER)];
    expect([lines[0], lines.filter((line) => /exposed|routed/.test(line))]).toEqual(['X accepted', []]);
  });
});

describe('FIND alone', () => {
  it('(B)(3) is DNR for the day if it was not marketable on receipt, even after a halt', () => {
    const x = timing(FIND, {});
    expect([offer(x, '4@1.15'), wait(x)]).toEqual([[], []]);
    const lines = reopen(x);
    expect([x.inspect.series(x.series).state, lines.filter((line) => line.includes('routed'))]).toEqual([
      'open',
      [],
    ]);
  });

  it('(B)(3) may route again at the next day’s opening', () => {
    const x = timing({ ...FIND, tif: 'gtc' }, {});
    x.at('2026-03-03 09:29');
    offer(x, '10@1.15');
    x.quote('LMM1', '1@1.05', '1@1.25');
    expect(x.at('09:31')).toContain('X buys 10@1.15 from EAST');
  });

  it('(B)(4) trades here up to and including the ABBO, then rests behind it as DNR', () => {
    const x = market({ EAST: '4@1.15', A: '2@1.10', B: '3@1.15', C: '5@1.16' });
    expect(story(x.buy('X', 10, 1.2, FIND))).toEqual([
      'X buys 2@1.10 from A',
      'X buys 3@1.15 from B',
      `X posted 5@1.15 shown at 1.14: ${HELD}`,
    ]);
    expect(wait(x)).toEqual([]);
  });

  it.each([
    ['(6)', { A: '1@1.10' }, 1],
    ['(8)', {}, 2],
  ])('(B)%s goes on to away prices equal to the one here, then rests behind the next', (_, here, left) => {
    const x = timing(FIND, { EAST: '4@1.10', WEST: '2@1.15', NORTH: '9@1.18', B: '2@1.15', ...here });
    expect(wait(x)).toEqual([
      ...routes(4, '1.10'),
      'X buys 2@1.15 from B',
      ...routes(2, '1.15', 'WEST'),
      `X posted ${left}@1.18 shown at 1.17: ${HELD}`,
    ]);
    expect(wait(x)).toEqual([]);
  });

  it('(B)(8) routes only once, until a new Opening Process', () => {
    const x = timing(FIND);
    wait(x);
    expect([offer(x, '6@1.15'), wait(x)]).toEqual([[], []]);
    expect(reopen(x)).toContain('X buys 6@1.15 from EAST');
  });
});

describe('SRCH alone', () => {
  it('(C)(2) starts a new timer for what remains, here at an away price equal to the PBBO', () => {
    const x = timing(SRCH, { EAST: '4@1.10', WEST: '9@1.15', B: '2@1.15' });
    expect(wait(x)).toEqual([...routes(4, '1.10'), 'X buys 2@1.15 from B', ...exposed(4, '1.15', '1.14')]);
    expect([wait(x, TIMER - 1), wait(x, 1)]).toEqual([[], routes(4, '1.15', 'WEST')]);
  });

  it.each(['1.20', '1.15'])(
    '(C)(3) routes from the book whenever an away offer of %s reaches it',
    (price) => {
      const x = timing(SRCH, {});
      for (const left of [10, 6]) {
        expect([offer(x, `4@${price}`), wait(x)]).toEqual([[`X exposed ${left}@1.20`], routes(4, price)]);
      }
    },
  );

  it('(C)(4) routes, after a timer, once better and equal prices here are exhausted', () => {
    const x = market({ EAST: '9@1.15', A: '2@1.10', B: '3@1.15' });
    expect(story(x.buy('X', 10, 1.2, SRCH)).slice(2)).toEqual(exposed(5, '1.15', '1.14'));
    expect(wait(x)).toEqual(routes(5, '1.15'));
  });

  it('(C)(9) goes as an IOC ISO: it passes a market that missed, and nothing rests away', () => {
    const x = timing(SRCH, { EAST: '4@1.10', WEST: '4@1.12', NORTH: '3@1.14' });
    fills(x, 'EAST', 0);
    fills(x, 'WEST', 50);
    expect(wait(x)).toEqual([
      'X routed 4@1.10 to EAST, 0 filled',
      'X routed 4@1.12 to WEST, 2 filled',
      'X buys 2@1.12 from WEST',
      ...routes(3, '1.14', 'NORTH'),
      'X posted 5@1.20',
    ]);
    expect(x.inspect.depth(x.series, 1).away).toEqual([]);
  });
});

describe('routed orders (Options 5 §4(a))', () => {
  it.each([
    ['keeps its time stamp if part of it stayed', '9@1.20', 'X'],
    ['takes a new time stamp if all of it went', '10@1.20', 'Y'],
  ])('(i) one that is returned %s', (_, ask, first) => {
    const x = timing(SRCH, {});
    x.buy('Y', 10, 1.2);
    fills(x, 'EAST', 50);
    offer(x, ask);
    wait(x);
    expect(x.sell('S', 1, 1.2)).toContain(`S sells 1@1.20 to ${first}`);
  });

  it('a returned Reserve Order is displayed again', () => {
    const x = timing({ ...SRCH, display: 2 }, {});
    fills(x, 'EAST', 50);
    expect(offer(x, '10@1.20')).toEqual(['X exposed 2@1.20']);
    wait(x);
    expect(x.bbo()).toBe('2@1.20 × none');
  });

  it('go in the order in which their timers end, whatever their prices', () => {
    const x = timing(FIND, { EAST: '10@1.10' });
    wait(x, 1);
    x.buy('Y', 10, 1.3, FIND);
    expect(wait(x)).toEqual([...routes(10, '1.10'), 'Y posted 10@1.30']);
  });

  it('elect no stop, and count towards no limit on contracts traded', () => {
    const x = timing(FIND, { EAST: '10@1.10' });
    x.send({ type: 'marketWideRisk', firm: 'BRA', period: '1s', contracts: 1 });
    x.buy('STOP', 1, 1.2, { stop: 1.1 });
    expect(wait(x)).toEqual(routes(10, '1.10'));
  });

  it('stop at the Acceptable Trade Range', () => {
    const x = market({ EAST: '4@1.10', WEST: '1@1.60', NORTH: '9@1.61' });
    x.buy('X', 10, undefined, SRCH);
    expect(wait(x).slice(0, -1)).toEqual([...routes(4, '1.10'), ...routes(1, '1.60', 'WEST')]);
    expect([x.bbo(), wait(x)]).toEqual(['5@1.60 × none', exposed(5, '1.61', '1.60')]);
  });

  it('a Market Order is cancelled instead if a Limit State began during its timer', () => {
    const x = market({ EAST: '4@1.10' });
    x.buy('X', 10, undefined, FIND);
    x.send({ type: 'luld', class: 'XYZ', state: 'limit' });
    expect(wait(x)).toEqual(['X cancelled 10: luld §9(d)(2)']);
  });
});
