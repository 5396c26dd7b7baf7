/** Scenes for tests of auctions. BRA1's agency order A buys, and its contra side is I. */
import { formatPrice } from '../../../../engine/index.ts';
import { C55, legsOf, Spreads, VERTICAL } from '../../../support/complex.ts';

const dollars = (price?: number) => (price === undefined ? 'open' : formatPrice(price));

export class Scene extends Spreads {
  traded: object = { series: this.series };

  /** The last thing that happened to the agency order: `A accepted`, or why not. */
  start(mechanism: string, qty: number, price: number, terms = {}): string {
    const { id = 'A', side = 'buy', contra, ...rest } = terms;
    const other = { id: id === 'A' ? 'I' : `${id}I`, ...contra };
    const lines = this.send({
      type: 'cross',
      mechanism,
      id,
      by: 'BRA1',
      [side]: qty,
      price,
      ...this.traded,
      contra: other,
      ...rest,
    });
    return lines.findLast((line) => line.startsWith(`${id} `) || line.startsWith('refused'));
  }

  block(qty: number, price?: number, terms = {}): string {
    return this.buy('A', qty, price, { auction: 'block', ...terms })[0];
  }

  change(by: string, id: string, changes): string {
    return this.send({ type: 'replace', by, id, ...changes })[0];
  }

  /** Runs the period out. */
  finish(): string[] {
    this.wait(100);
    return this.awards();
  }

  result() {
    return this.events.find(({ type }) => type === 'auctionResult');
  }

  /** Who got what in the latest command, or why nobody did. */
  awards(): string[] {
    const { awards, reason } = this.result();
    if (awards.length === 0) return [`nothing: ${reason.code}`];
    return awards.map(
      ({ id, user, role, qty, price }) => `${id ?? user ?? role} ${qty}@${formatPrice(price)}`,
    );
  }

  running() {
    return this.inspect.auctions.running();
  }

  range(mechanism: string, qty: number, terms = {}): string {
    const { prices, problem } = this.inspect.auctions.startingPrices({
      mechanism,
      side: 'buy',
      qty,
      series: this.series,
      ...terms,
    });
    return problem?.code ?? `${dollars(prices.lowest?.price)} to ${dollars(prices.highest?.price)}`;
  }
}

export const CUSTOMER = { by: 'BRC1' };
export const FIRM = { by: 'BRB1', capacity: 'firm' };
export const OTHER_MAKER = { by: 'MMB1' };

/** MMA1 quotes 1.00 × 1.20, ten up. */
export function single(venue = 'phlx', options = {}): Scene {
  const x = new Scene({ venue, ...options });
  x.quote('MMA1', '10@1.00', '10@1.20');
  return x;
}

/** The legs are 2.00 × 2.20 and 0.80 × 1.00, ten up, so the vertical is 1.00 × 1.40. */
export function spread(venue = 'phlx', legs = VERTICAL): Scene {
  const x = new Scene({ venue });
  x.traded = { legs: legsOf(legs) };
  x.quote('MMA1', '10@2.00', '10@2.20');
  x.quote('MMB1', '10@0.80', '10@1.00', C55);
  return x;
}
