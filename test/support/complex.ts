/** Scenes for tests of complex orders. */
import { parseLeg } from '../../engine/index.ts';
import { Practice } from './practice.ts';

/** `+1 50C -2 55C`, `+1 50C@04-17`, or for the stock `+100`. Series expire on 20 March unless they say. */
export function legsOf(text: string, symbol = 'XYZ'): string[] {
  return [...text.matchAll(/([+-])(\d+)(?: (\d+)([CP])(?:@(\S+))?)?/g)].map(
    ([, sign, ratio, strike, right, day = '03-20']) =>
      `${sign === '+' ? 'buy' : 'sell'} ${ratio} ${symbol}${strike ? ` 2026-${day} ${strike} ${right}` : ''}`,
  );
}

export const C50 = 'XYZ 2026-03-20 50 C';
export const C55 = 'XYZ 2026-03-20 55 C';
export const VERTICAL = '+1 50C -1 55C';

export class Spreads extends Practice {
  /** For Complex Orders that name none. */
  strategy = VERTICAL;
  symbol = 'XYZ';

  /** BRA1 buys the strategy, and BRB1 sells it. With no price, at the market. */
  bid(id: string, qty: number, price?: number, terms = {}): string[] {
    return this.complex({ id, by: 'BRA1', buy: qty, price, ...terms });
  }

  offer(id: string, qty: number, price?: number, terms = {}): string[] {
    return this.complex({ id, by: 'BRB1', sell: qty, price, ...terms });
  }

  /** MMC1 sells to the exposed order A. */
  respond(id: string, qty: number, price: number, terms = {}): string[] {
    return this.send({ type: 'respond', id, by: 'MMC1', to: 'A', sell: qty, price, ...terms });
  }

  ofClass(type: string, keys = {}): string[] {
    return this.send({ type, class: this.symbol, ...keys });
  }

  summary(legs = this.strategy) {
    return this.inspect.complex.strategy(legsOf(legs, this.symbol).map(parseLeg)).summary;
  }

  private complex({ legs = this.strategy, ...request }): string[] {
    return this.order({ ...request, legs: legsOf(legs, this.symbol) });
  }
}

/** The 50 call is 2.00 × 2.20 and the 55 call 0.80 × 1.00, ten up, so the vertical is 1.00 × 1.40. */
export function quoted(options = {}): Spreads {
  const x = new Spreads(options);
  x.quote('MMA1', '10@2.00', '10@2.20');
  x.quote('MMB1', '10@0.80', '10@1.00', C55);
  return x;
}

/** The same prices in a class that trades in nickels. */
export function inNickels(options = {}): Spreads {
  const x = new Spreads({ series: 'ABC 2026-03-20 100 C', ...options });
  Object.assign(x, { symbol: 'ABC', strategy: '+1 100C -1 105C' });
  x.quote('MMA1', '10@2.00', '10@2.20');
  x.quote('MMB1', '10@0.80', '10@1.00', 'ABC 2026-03-20 105 C');
  return x;
}

const matching = (pattern: RegExp) => (lines: readonly string[]) =>
  lines.filter((line) => pattern.test(line));

export const fills = matching(/^\w+ filled /);
export const prints = matching(/ (buys|sells) /);
export const legging = matching(/ (shows|withdraws) /);
export const endings = matching(/ (cancelled|expired|exposure-ended) /);
