import {
  MINUTE_MS,
  SECOND_MS,
  type Command,
  type Exchange,
  type ExchangeEvent,
} from '../../../engine/index.ts';
import type { Sequencer } from '../../sequencer/sequencer.ts';
import { makerAnswers } from './auction-flow.ts';
import { DemoMarket } from './demo-market.ts';
import { DEMO_CLASSES } from './demo-world.ts';
import { Dice } from './dice.ts';
import { SeededMarket } from './seeded-market.ts';
import { makerResponse } from './spread-flow.ts';

/** On the real clock, so that speeding up the exchange clock costs no more processor or journal. */
const STEP_MS = 250;
/** After this many steps of a closed market, the night is skipped. */
const NIGHT_STEPS = 60;
/** A user who has jumped this near to the open wants to see it. */
const NEAR_THE_OPEN_MS = 10 * MINUTE_MS;
/** Long enough for quotes and some customers' orders to gather. */
const WAKE_BEFORE_OPEN_MS = 30 * SECOND_MS;

/** An exposure or an auction is over before the next step, so it is answered at once. */
function responsesTo(exchange: Exchange, event: ExchangeEvent): Command[] {
  if (event.type === 'exposureBegan') return makerResponse(exchange, event.orderId, event.order);
  return event.type === 'auction' && event.phase === 'started' ? makerAnswers(exchange, event) : [];
}

/** Runs the demo market against a live exchange, through the same commands as anybody else. */
export class Simulation {
  private readonly sequencer: Sequencer;
  private readonly market: DemoMarket;
  private readonly seeded: SeededMarket;
  private timer: NodeJS.Timeout | undefined;
  private nightSteps = 0;

  constructor(sequencer: Sequencer, seed: number) {
    this.sequencer = sequencer;
    // Mixing in the time keeps a restarted market from repeating its last run.
    const mixed = (seed + sequencer.exchange.now) % 2 ** 31;
    this.market = new DemoMarket(mixed);
    this.seeded = new SeededMarket(sequencer.exchange, new Dice(mixed));
    sequencer.on('committed', (applied) => {
      for (const { command, events } of applied) {
        for (const urgent of this.seeded.observe(command, events)) sequencer.post(urgent, 'simulation');
      }
      for (const event of applied.flatMap(({ events }) => events)) {
        this.market.observe(event);
        if (!this.running) continue;
        for (const response of responsesTo(sequencer.exchange, event)) sequencer.post(response, 'simulation');
      }
    });
    sequencer.on('failed', () => this.stop());
  }

  get running(): boolean {
    return this.timer !== undefined;
  }

  start(): void {
    if (this.running) return;
    this.timer = setInterval(() => this.step(), STEP_MS);
    // Every class at once, so that the first screen is not empty.
    for (let each = 0; each < DEMO_CLASSES.length; each++) this.step();
  }

  stop(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }

  private step(): void {
    const { sequencer } = this;
    if (sequencer.clock.paused) return;
    this.skipTheNight();
    const now = sequencer.clock.now();
    for (const command of this.seeded.step(this.market.step(sequencer.exchange, now), now)) {
      sequencer.post(command, 'simulation');
    }
  }

  private skipTheNight(): void {
    const { clock, exchange } = this.sequencer;
    const { phase, nextOpen } = exchange.inspect.day();
    const idle = (phase === 'night' || phase === 'pre-open') && nextOpen - clock.now() > NEAR_THE_OPEN_MS;
    this.nightSteps = idle ? this.nightSteps + 1 : 0;
    if (this.nightSteps < NIGHT_STEPS) return;
    clock.set({ now: nextOpen - WAKE_BEFORE_OPEN_MS });
    this.sequencer.post({ type: 'advance' }, 'simulation');
  }
}
