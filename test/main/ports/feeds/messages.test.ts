import { describe, expect, it } from 'vitest';
import { Practice, XYZ } from '../../../support/practice.ts';
import { tuneIn } from './receiver.ts';

const LEGS = [`buy 1 ${XYZ}`, 'sell 1 XYZ 2026-03-20 55 C'];
const MIRROR = [`sell 1 ${XYZ}`, 'buy 1 XYZ 2026-03-20 55 C'];
const SILENCE = { top: [], depth: [], order: [], trade: [], spread: [] };

/** `hear` gives the messages since it was last called. */
function tuned() {
  const x = new Practice();
  const feeds = tuneIn(x.exchange);
  const hear = () =>
    Object.fromEntries(Object.entries(feeds.receiver.heard).map(([feed, all]) => [feed, all.splice(0)]));
  hear();
  return { x, hear, feeds };
}

function heardAfter(action) {
  const { x, hear } = tuned();
  action(x);
  return hear();
}

const types = (messages) => messages.map(({ type }) => type).join('');

describe('nothing hidden leaks', () => {
  it('a Reserve Order reads exactly as an order of its displayed size, whoever sent it', () => {
    const reserve = heardAfter((x) => x.buy('A', 900, 1.2, { display: 10 }));
    expect(reserve).toEqual(heardAfter((x) => x.buy('B', 10, 1.2, { by: 'BRB1' })));
    expect(reserve.order).toMatchObject([{ OriginalVolume: 10, ExecutableVolume: 10, OwnerId: '' }]);
  });

  it('its refresh reads exactly as a new order', () => {
    const reserve = heardAfter((x) => [x.buy('A', 900, 1.2, { display: 10 }), x.sell('S', 10, 1.2)]);
    const plain = heardAfter((x) => [x.buy('A', 10, 1.2), x.sell('S', 10, 1.2), x.buy('B', 10, 1.2)]);
    expect([reserve.depth, reserve.order]).toEqual([plain.depth, plain.order]);
    expect(types(reserve.depth)).toBe('rer');
  });

  it('a re-priced order reads exactly as an order at its displayed price', () => {
    const at = (price) => heardAfter((x) => [x.away('10 @ 1.10', '10 @ 1.20'), x.buy('A', 10, price)]);
    expect(at(1.25)).toEqual(at(1.19));
    expect(at(1.25).order).toMatchObject([{ LimitPrice: 11_900 }]);
  });

  it('a waiting stop sends nothing', () => {
    const { x, hear } = tuned();
    expect(x.buy('A', 10, 1.5, { stop: 1.4 })[0]).toBe('A accepted');
    x.cancel('A');
    expect(hear()).toEqual(SILENCE);
  });

  it('only an Attributable Order names its firm', () => {
    expect(heardAfter((x) => x.buy('A', 10, 1.2, { attributable: true })).order).toMatchObject([
      { OwnerId: 'BRA' },
    ]);
  });

  it("a Block Order's hidden terms and its responses stay hidden", () => {
    const { x, hear } = tuned();
    x.buy('A', 100, 1.15, { auction: 'block', hide: ['side', 'size', 'price'] });
    expect(x.send({ type: 'respond', id: 'R', by: 'MMA1', to: 'A', sell: 100, price: 1.15 })).toEqual([
      'R accepted',
    ]);
    const start = { AuctionType: 'B', AuctionEvent: 'S', Side: '', Quantity: 0, Price: 0, OwnerId: '' };
    expect(hear()).toMatchObject({ ...SILENCE, order: [start] });
    x.wait(1000);
    expect(hear()).toMatchObject({
      depth: [{ type: 'q', CrossType: 'B', TradeCondition: 'a', Volume: 100 }],
      order: [{ AuctionEvent: 'E', Capacity: '' }],
    });
  });

  it("an exposure is told in the canonical strategy's terms, without its responses", () => {
    const { x, hear } = tuned();
    x.send({ type: 'order', id: 'K', by: 'BRA1', legs: MIRROR, sell: 5, price: -0.6, exposure: 'expose' });
    expect(hear().spread).toMatchObject([
      { type: 's', StrategyType: 'V', entries: [{ Side: 'B', StrikePrice: 500_000 }, { Side: 'S' }] },
      { type: 'H', TradingState: 'T' },
      { type: 'a', AuctionType: 'E', AuctionEvent: 'S', Side: 'B', Price: 6000, Size: 5 },
    ]);
    expect(x.send({ type: 'respond', id: 'R', by: 'MMA1', to: 'K', buy: 5, price: -0.59 })[0]).toBe(
      'R accepted',
    );
    expect(hear()).toEqual(SILENCE);
  });

  it('a cabinet trade and its bust send nothing', () => {
    const { x, hear } = tuned();
    const sides = { id: 'A', by: 'FLR1', sell: 40, position: 'close', crowd: [{ by: 'MMA1', size: 40 }] };
    x.send({ type: 'cross', mechanism: 'floor', series: XYZ, price: 0, cabinet: true, ...sides });
    expect(x.fills()).toHaveLength(1);
    x.send({ type: 'bust', trade: 1 });
    expect(hear()).toEqual(SILENCE);
  });
});

describe('the messages', () => {
  it('a quote is added, replaced and deleted whole, in the long form when it must be', () => {
    const { depth, top, order } = heardAfter((x) => {
      x.quote('MMA1', '10 @ 1.10', '10 @ 1.20');
      x.quote('MMA1', '10 @ 700', '10 @ 701');
      x.send({ type: 'purge', by: 'MMA1', class: 'XYZ' });
    });
    expect([types(depth), types(top), types(order)]).toEqual(['jKY', 'qQq', '']);
  });

  it('a quote that was sent again while re-priced is shown when it goes back to its limit', () => {
    const { x, hear } = tuned();
    x.away('10 @ 1.10', '10 @ 1.20');
    x.quote('MMA1', '10 @ 1.22', '10 @ 1.40');
    x.quote('MMA1', '10 @ 1.22', '10 @ 1.41');
    expect(hear().top).toMatchObject([{ BidPrice: 11_900 }, { type: 'a' }]);
    x.away('10 @ 1.10', '10 @ 1.30');
    expect(hear().top).toMatchObject([{ type: 'b', Price: 12_200 }]);
  });

  it('a smaller order keeps its reference, and a re-priced one gets another', () => {
    const { depth } = heardAfter((x) => [
      x.buy('A', 10, 1.2),
      x.replace('A', { qty: 6 }),
      x.replace('A', { price: 1.21 }),
    ]);
    expect(depth).toMatchObject([
      { OrderRef: 1 },
      { type: 'X', CancelledVolume: 4 },
      { type: 'u', NewRef: 2 },
    ]);
  });

  it('an adjusted trade is broken and printed again', () => {
    const { trade } = heardAfter((x) => {
      x.buy('A', 10, 1.2);
      x.sell('B', 10, 1.2);
      x.send({ type: 'adjust', trade: 1, price: 1.05 });
    });
    expect(trade).toMatchObject([
      { Price: 12_000 },
      { type: 'X', OriginalPrice: 12_000 },
      { type: 'R', Price: 10_500 },
    ]);
  });

  it('two Complex Orders print once as a strategy, and once in each leg', () => {
    const { x, hear } = tuned();
    x.quote('MMA1', '10 @ 1.40', '10 @ 1.60');
    x.quote('MMA1', '10 @ 0.80', '10 @ 1.00', 'XYZ 2026-03-20 55 C');
    x.send({ type: 'order', id: 'K', by: 'BRA1', legs: LEGS, buy: 5, price: 0.65 });
    expect(hear().depth.slice(2)).toMatchObject([{ Side: 'M', Capacity: '' }, { Side: 'N' }]);
    x.send({ type: 'order', id: 'L', by: 'BRB1', legs: MIRROR, buy: 5, price: -0.65 });
    const { spread, trade } = hear();
    expect(spread).toMatchObject([
      { type: 't', Volume: 5 },
      { OrderStatus: 'F' },
      { type: 'R', Price: 6500 },
      { type: 'c', Size: 0 },
    ]);
    expect(trade).toMatchObject([{ TradeCondition: 'f' }, { TradeCondition: 'f' }]);
  });

  it("a new day's session lists everything again, and shows a GTC order once its series opens", () => {
    const { x, hear, feeds } = tuned();
    x.quote('LMM1', '10 @ 1.10', '10 @ 1.30');
    x.buy('A', 10, 1.2, { tif: 'gtc' });
    x.send({ type: 'order', id: 'K', by: 'BRA1', legs: LEGS, buy: 5, price: 0.1, tif: 'gtc' });
    const yesterday = feeds.receiver;
    x.at('2026-03-03 09:29');
    expect(yesterday.depth.size).toBe(0);
    expect(yesterday.heard.top.flatMap(({ EventCode }) => EventCode ?? []).join('')).toMatch(/^NL?EC$/);
    const { depth, spread } = hear();
    expect(types(depth)).toMatch(/^Sm+H+SH+$/);
    expect(types(spread)).toMatch(/^SsHrCcSH$/);
    x.quote('LMM1', '10 @ 1.10', '10 @ 1.30');
    x.at('09:30');

    x.at('09:35');
    expect(hear().order.filter(({ type }) => type === 'O')).toMatchObject([{ TIF: 'G', LimitPrice: 12_000 }]);
  });
});
