import { ABC, Practice, XYZ } from './practice.ts';

export const [CALL, CALL_2, CALL_3] = [XYZ, 'XYZ 2026-03-20 55 C', 'XYZ 2026-03-20 60 C'];
export const PUT = 'XYZ 2026-03-20 50 P';

/** The practice exchange with MMA1 quoting 1.00 to 1.20 in four series of XYZ and one of ABC. */
export class Quoter extends Practice {
  private orders = 0;

  constructor(size = 100) {
    super();
    for (const series of [CALL, CALL_2, CALL_3, PUT, ABC]) this.requote(size, series);
  }

  requote(size: number, series = CALL, by = 'MMA1'): string[] {
    return this.quote(by, `${size}@1.00`, `${size}@1.20`, series);
  }

  /** Sends a request from MMA1. */
  set(type: string, keys = {}): string[] {
    return this.send({ type, by: 'MMA1', ...keys });
  }

  /** The Market Maker buys, or sells if `qty` is negative. Returns the counters that tripped. */
  trade(qty: number, series = CALL): string[] {
    const [id, terms] = [`T${++this.orders}`, { series, tif: 'ioc' }];
    if (qty > 0) this.sell(id, qty, 1, terms);
    else this.buy(id, -qty, 1.2, terms);
    return this.trips();
  }

  risk(symbol = 'XYZ', badge = 'MMA1') {
    return this.inspect.risk.badge(badge).classes.find((each) => each.class === symbol);
  }
}
