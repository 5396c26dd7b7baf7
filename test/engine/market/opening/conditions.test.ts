import { describe, expect, it } from 'vitest';
import { preOpen, ring, stateOf, story, waitingFor } from '../../../support/opening.ts';
import { ABC, Practice } from '../../../support/practice.ts';

const ON_A_QUOTE = 'opened: on-a-quote §8(f)';

describe('before the open', () => {
  it.each([
    [{ iso: true, tif: 'ioc' }, '§7(b)(3)'],
    [{ aon: true, tif: 'ioc' }, '§7(c)'],
    [{ addLiquidity: 'cancel' }, '§7(n)'],
    [{ tif: 'ioc' }, '§8(b)'],
    [{ tif: 'fok' }, '§8(b)'],
  ])('rejects %j', (terms, rule) => {
    expect(preOpen().buy('A', 1, 1.1, terms)).toEqual([`A rejected: not-open ${rule}`]);
  });

  it('takes orders from 06:00 and quotes from 09:25', () => {
    const x = new Practice({ start: '05:59:59.999' });
    expect(x.buy('A', 1, 1)).toEqual(['A rejected: closed §1']);
    x.at('06:00');
    expect(x.buy('B', 1, 1)).toEqual(['B accepted', 'B posted 1@1.00']);
    x.at('09:24:59.999');
    expect(x.quote('LMM1', '1@1.00', '1@1.10')).toEqual(['LMM1 quote rejected: too-early §8(d)']);
    x.wait(1);
    expect(x.quote('LMM1', '1@1.00', '1@1.10')).toEqual(['LMM1 quoted 1@1.00 × 1@1.10']);
  });

  it('holds crossed interest, displays none, and indicates the opening', () => {
    const x = preOpen();
    expect(x.buy('M', 4)).toEqual(['M accepted', 'M queued']);
    expect(x.bbo()).toBe('none × none');
    expect(x.inspect.series(x.series).opening).toMatchObject({
      waitingFor: { code: 'underlying' },
      indication: { price: 11_000, matched: 4, side: 'sell', unmatched: 6 },
    });
  });
});

describe('who must be quoting (§8(d))', () => {
  it('the Lead Market Maker alone, 100 ms after the underlying opens', () => {
    const x = preOpen();
    expect(story(x.at('09:30:00.099'))).toEqual([]);
    expect(x.wait(1)).toEqual([ON_A_QUOTE, 'bbo 10@1.00 × 10@1.10']);
  });

  it('two other Market Makers, but not two badges of one', () => {
    const x = preOpen([]);
    x.quote('MMA1', '1@1.00', '1@1.10');
    x.quote('MMA2', '1@1.00', '1@1.10');
    expect([ring(x), waitingFor(x)]).toEqual([[], 'no-valid-width-quote']);
    expect(x.quote('MMB1', '1@1.00', '1@1.10')).toContain(ON_A_QUOTE);
  });

  it('one other Market Maker after two minutes', () => {
    const x = preOpen([]);
    x.quote('MMA1', '1@1.00', '1@1.10');
    expect(story(x.at('09:31:59.999'))).toEqual([]);
    expect(x.wait(1)).toContain(ON_A_QUOTE);
  });

  it('one other Market Maker at once, when the wait is shortened to less than has passed', () => {
    const x = preOpen([]);
    x.quote('MMA1', '1@1.00', '1@1.10');
    x.at('09:31');
    expect(x.send({ type: 'settings', loneQuoteWait: '30s' })).toContain(ON_A_QUOTE);
  });

  it('orders and away markets alone never open a series', () => {
    const x = preOpen([]);
    x.away('1@1.00', '1@1.10');
    x.buy('B', 1, 1.05);
    x.sell('S', 1, 1.05);
    expect(story(x.at('15:59'))).toEqual([]);
  });
});

describe('a Valid Width Quote (§8(a))', () => {
  const opens = (bid, ask, x = preOpen([])) => {
    x.quote('LMM1', `1@${bid}`, `1@${ask.toFixed(2)}`);
    return ring(x).includes(ON_A_QUOTE);
  };

  it.each([
    [1.99, 2.24],
    [2, 2.4],
    [5, 5.4],
    [5.01, 5.51],
    [10, 10.5],
    [10.01, 10.81],
    [20, 20.8],
    [20.01, 21.01],
  ])('bid at %d may be offered at %d and no higher', (bid, ask) => {
    expect([opens(bid, ask), opens(bid, ask + 0.01)]).toEqual([true, false]);
  });

  it.each([
    ['in the money is as wide as the underlying, rounded down', 'ABC 2026-03-20 95 C', 1.7, true],
    ['in the money is no wider than that', 'ABC 2026-03-20 95 C', 1.75, false],
    ['out of the money keeps to the table', 'ABC 2026-03-20 105 C', 1.3, false],
  ])('%s', (_, series, ask, valid) => {
    const x = preOpen([], { series });
    x.send({ type: 'underlying', class: 'ABC', bid: 100, ask: 100.74 });
    expect(opens(1, ask, x)).toBe(valid);
  });

  it('a wider quote sits out the opening, and then arrives', () => {
    const x = preOpen();
    x.quote('MMA1', '5@0.50', '5@1.02');
    x.buy('B', 3, 1.05);
    expect(ring(x)).toEqual([ON_A_QUOTE, 'MMA1 sells 3@1.05 to B', 'bbo 10@1.00 × 2@1.02']);
  });

  it('a quote more than $5 wide is cancelled by the opening', () => {
    const x = preOpen();
    x.quote('MMA1', '5@1.05', '5@6.06');
    expect(ring(x)).toContain('MMA1 buy cancelled 5: quote-width Options 2 §4(c)(1)');
    expect(x.bbo()).toBe('10@1.00 × 10@1.10');
  });
});

describe('away markets (§8(d))', () => {
  it('a crossed ABBO holds the series until it uncrosses, and a locked one does not', () => {
    const x = preOpen();
    x.away('1@1.06', '1@1.20', 'ONE');
    x.away('1@0.90', '1@1.05', 'TWO');
    expect([ring(x), waitingFor(x)]).toEqual([[], 'abbo-crossed']);
    expect(x.away('1@0.90', '1@1.06', 'TWO')).toContain(ON_A_QUOTE);
  });
});

describe('opening on a quote (§8(f))', () => {
  function zeroBid() {
    const x = preOpen(['none', '10@0.20']);
    x.send({ type: 'settings', qualityOpeningPercent: 50 });
    return x;
  }

  it('shows the best of orders and quotes', () => {
    const x = preOpen();
    x.buy('B', 2, 1.04);
    expect(ring(x)).toEqual([ON_A_QUOTE, 'bbo 2@1.04 × 10@1.10']);
  });

  it('re-prices a DNR Order that crosses only the ABBO', () => {
    const x = preOpen();
    x.away('5@1.00', '5@1.05');
    x.buy('B', 2, 1.07);
    expect(ring(x)[0]).toBe(ON_A_QUOTE);
    expect(x.inspect.openOrder('BRA1', 'B')).toMatchObject({ price: 10_500, shownAt: 10_400 });
  });

  it('a Zero Bid Market opens if it is a Quality Opening Market', () => {
    expect(ring(preOpen(['none', '10@0.25']))).toEqual([ON_A_QUOTE, 'bbo none × 10@0.25']);
  });

  it('a Zero Bid Market opens if there is an ABBO', () => {
    const x = zeroBid();
    x.away('none', '1@0.30');
    expect(ring(x)[0]).toBe(ON_A_QUOTE);
  });

  it('a bid opens a market that is not of quality', () => {
    const x = zeroBid();
    x.buy('B', 1, 0.01);
    expect(ring(x)[0]).toBe(ON_A_QUOTE);
  });

  it('a Zero Bid Market with neither goes through price discovery', () => {
    const x = zeroBid();
    expect(ring(x)).toEqual(['imbalance 1: no match']);
    expect(x.wait(750).slice(-2)).toEqual(['opened: forced §8(k)(C)(5)', 'bbo none × 10@0.20']);
  });

  it('a Market Order to sell into a zero bid is offered at one increment', () => {
    const x = preOpen(['none', '10@0.20'], { series: ABC });
    x.sell('S', 3);
    expect(ring(x)).toEqual([ON_A_QUOTE, 'S posted 3@0.05: no-bid §10(b)', 'bbo none × 3@0.05']);
  });
});

describe('the Opening Process Cancel Timer (§8(l))', () => {
  function unopened() {
    const x = preOpen([]);
    x.send({ type: 'orderHandling', firm: 'BRA', returnUnopened: true });
    x.buy('DAY', 1, 1);
    x.buy('GTC', 1, 1, { tif: 'gtc' });
    x.buy('GTD', 1, 1, { tif: 'gtd', until: '2026-03-05' });
    x.sell('UNELECTED', 1, 2);
    x.at('09:34:59.999');
    return x;
  }
  const RETURNED = ['DAY cancelled 1: opening-cancel-timer §8(l)'];

  it("returns an electing firm's orders after five minutes, except GTC and GTD", () => {
    expect(unopened().wait(1)).toEqual(RETURNED);
  });

  it('returns a Stop Order that still waits for its price', () => {
    const x = unopened();
    x.buy('STOP', 1, undefined, { stop: 5 });
    expect(x.wait(1)).toEqual([...RETURNED, 'STOP cancelled 1: opening-cancel-timer §8(l)']);
  });

  it('runs on through a restart', () => {
    const x = unopened();
    x.restart();
    expect(x.wait(1)).toEqual(RETURNED);
  });

  it('follows a change of its setting', () => {
    const x = unopened();
    x.send({ type: 'settings', openingCancelTimer: '360s' });
    expect([x.at('09:35:59.999'), x.wait(1)]).toEqual([[], RETURNED]);
  });

  it('leaves a series that has opened alone', () => {
    const x = unopened();
    x.quote('LMM1', '1@1.00', '1@1.10');
    expect([stateOf(x), x.wait(1)]).toEqual(['open', []]);
  });
});
