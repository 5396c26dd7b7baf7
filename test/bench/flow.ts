/** Order flow that holds a book of any size steady, over any number of series. */
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { CENT, DOLLAR, type Command, type Exchange, type ExchangeEvent } from '../../engine/index.ts';
import { practiceSetup } from '../../main/simulation/setups/practice.ts';
import { commandOf, type Setup } from '../../main/simulation/setups/setup.ts';

/** Of every 20 commands 9 are passive adds, 8 cancels, 2 replaces and 1 marketable. */
export const CYCLE = { commands: 20, orders: 10, trades: 1 };

const USERS = ['BRA1', 'BRA2', 'BRB1'];
const EXPIRATIONS = ['2026-03-20', '2026-04-17', '2026-05-15', '2026-07-17', '2026-09-18'];
const SERIES_A_CLASS = 1000;
const MID = 10 * DOLLAR;
const LEVELS = 20;

/** The practice exchange with `count` more series, a multiple of ten. */
export function wideSetup(count: number): { setup: Setup; series: string[] } {
  const listings: Command[] = [];
  for (let listed = 0; listed < count; listed += SERIES_A_CLASS) {
    const symbol = `W${listed / SERIES_A_CLASS}`;
    const length = Math.min(SERIES_A_CLASS, count - listed) / (2 * EXPIRATIONS.length);
    const strikes = Array.from({ length }, (_, index) => 50 + index);
    listings.push(
      commandOf({ type: 'listClass', symbol, increments: 'all-penny' }),
      commandOf({ type: 'listSeries', class: symbol, expirations: EXPIRATIONS, strikes }),
    );
  }
  const practice = practiceSetup();
  return {
    setup: { ...practice, commands: [...practice.commands, ...listings] },
    series: listings.flatMap((command) => (command.type === 'listSeries' ? command.series : [])),
  };
}

export class Flow {
  private readonly series: readonly string[];
  private readonly idPrefix: string;
  private readonly generator = xoroshiro128plus(1);
  private readonly resting: { by: string; id: string; side: 'buy' | 'sell' }[] = [];
  private count = 0;

  constructor(series: readonly string[], idPrefix = '') {
    this.idPrefix = idPrefix;
    this.series = series;
  }

  /** Orders that stay until a later cancel happens on them. */
  rest(length: number, by?: string): Command[] {
    return Array.from({ length }, () => {
      const side = this.draw(2) === 0 ? 'buy' : 'sell';
      const order = this.order(by ?? USERS[this.draw(USERS.length)], side, this.passivePrice(side));
      this.resting.push({ by: order.by, id: order.id, side });
      return order;
    });
  }

  /** Whole cycles, which leave as many orders resting as they found. */
  next(length: number): Command[] {
    return Array.from({ length: length / CYCLE.commands }, () => [
      ...this.rest(8),
      this.replace(),
      this.replace(),
      ...Array.from({ length: 8 }, () => this.cancel()),
      ...this.trade(),
    ]).flat();
  }

  /** The generator returns boxed floats, where parsed input is small integers. */
  private draw(choices: number): number {
    return uniformInt(this.generator, 0, choices - 1) | 0;
  }

  private passivePrice(side): number {
    return MID + (side === 'buy' ? -CENT : CENT) * (1 + this.draw(LEVELS));
  }

  private order(by: string, side, price: number, series = this.series[this.draw(this.series.length)]) {
    return { type: 'order', id: `${this.idPrefix}${++this.count}`, by, series, side, qty: 5, price } as const;
  }

  private replace(): Command {
    const { by, id, side } = this.resting[this.draw(this.resting.length)];
    return { type: 'replace', by, id, price: this.passivePrice(side) };
  }

  private cancel(): Command {
    const index = this.draw(this.resting.length);
    const { by, id } = this.resting[index];
    this.resting[index] = this.resting[this.resting.length - 1];
    this.resting.pop();
    return { type: 'cancel', by, id };
  }

  /** Inside the spread, so that it takes no order that a cancel will look for. */
  private trade(): Command[] {
    const offer = this.order('BRA1', 'sell', MID);
    return [offer, this.order('BRB1', 'buy', MID, offer.series)];
  }
}

/** A benchmark of rejections would flatter the engine. */
export function requireTaken(events: readonly ExchangeEvent[]): void {
  for (const event of events) {
    if (event.type === 'refused') throw new Error(`A command was refused. ${event.problem.text}`);
    if (event.type === 'rejected' || event.type === 'replaceRejected')
      throw new Error(`A command broke a rule. ${event.reason.text}`);
  }
}

/** A millisecond apart, or Market Wide Risk Protection would trip. */
export function applyAll(exchange: Exchange, commands: readonly Command[]): void {
  for (const command of commands) requireTaken(exchange.apply(command, exchange.now + 1));
}
