import { Practice } from '../../../support/practice.ts';

export const SERIES = 'XYZ 2026-06-10 51.25 C';
export const TERMS = { expiration: '2026-06-10', strike: '51.25', right: 'call', price: '2.50' };

export class Post extends Practice {
  sent = 0;

  constructor() {
    super();
    this.send({ type: 'listClass', symbol: 'IDX', kind: 'index' });
    this.send({ type: 'listClass', symbol: 'FND', kind: 'etf' });
    this.send({ type: 'listClass', symbol: 'IBIT', kind: 'etf' });
    this.send({ type: 'listClass', symbol: 'XDE', kind: 'currency' });
  }

  /** These two return the rule that stopped it, if any. */
  announce(terms = {}) {
    const size = 'sell' in terms ? {} : { buy: 100 };
    const series = 'legs' in terms ? {} : TERMS;
    this.latest = `F${++this.sent}`;
    this.send({ type: 'flexOrder', id: this.latest, by: 'FLR1', class: 'XYZ', ...size, ...series, ...terms });
    return this.fault;
  }

  answer(by, terms = {}) {
    const size = 'buy' in terms ? {} : { sell: 100 };
    this.send({
      type: 'flexResponse',
      id: `R${++this.sent}`,
      by,
      to: this.latest,
      price: '2.50',
      ...size,
      ...terms,
    });
    return this.fault;
  }

  get fault() {
    const [{ reason, problem }] = this.events;
    const why = reason ?? problem;
    return why && (why.rule ?? why.text).replace('Options 8 §34', '');
  }

  conclude() {
    this.wait(30_000);
    return this.events.filter(({ type }) => type === 'trade');
  }

  sellers() {
    return this.conclude().map(({ sell, qty, price }) => `${sell.user} ${qty}@${price / 10_000}`);
  }

  trade(terms = {}) {
    this.announce(terms);
    this.answer('MMA1', { sell: terms.buy ?? 100 });
    return this.conclude();
  }

  get held() {
    return this.inspect.flex.positions().map(({ user, net }) => `${user} ${net}`);
  }
}
