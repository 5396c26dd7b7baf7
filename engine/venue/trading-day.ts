import type { OptionClass, TradingState } from '../model/option-class.ts';
import { dateOf, instantOf, type Instant, type IsoDate } from '../model/time.ts';
import {
  businessDayOnOrAfter,
  closeOn,
  nextBusinessDay,
  OPEN_TIME,
  PRE_OPEN_TIME,
  QUOTES_TIME,
} from './calendar.ts';
import type { Timers } from './timers.ts';

/** When each phase of a business day ends. In `late`, only the classes that usually close at 16:15 trade. */
const PHASE_ENDS = {
  night: (date: IsoDate): Instant => instantOf(date, PRE_OPEN_TIME),
  'pre-open': (date: IsoDate): Instant => instantOf(date, OPEN_TIME),
  open: (date: IsoDate): Instant => closeOn(date, '16:00'),
  late: (date: IsoDate): Instant => closeOn(date, '16:15'),
} as const;
const NEXT_PHASE = { night: 'pre-open', 'pre-open': 'open', open: 'late', late: 'night' } as const;

export type Phase = keyof typeof PHASE_ENDS;

/** Follows the exchange clock through the business days, and reports each new phase. */
export class TradingDay {
  /** The business day in progress; overnight, the one to come. */
  date: IsoDate = '';
  phase: Phase = 'night';
  /** That day's first moment for quotes, and its underlyings' opening. */
  quotesFrom: Instant = 0;
  opensAt: Instant = 0;
  /** Called when a new phase has begun. */
  onPhase: (() => void) | undefined = undefined;

  private readonly timers: Timers;

  constructor(timers: Timers, now: Instant) {
    this.timers = timers;
    this.begin(businessDayOnOrAfter(dateOf(now)));
    while (this.phaseEnd() <= now) this.step();
    this.scheduleStep();
  }

  stateOf(optionClass: OptionClass): TradingState {
    if (this.phase === 'late') return optionClass.closes === '16:15' ? 'open' : 'closed';
    return this.phase === 'night' ? 'closed' : this.phase;
  }

  /** The day on which the class is trading, or next will. */
  tradingDateOf(optionClass: OptionClass): IsoDate {
    return this.phase === 'late' && this.stateOf(optionClass) === 'closed'
      ? nextBusinessDay(this.date)
      : this.date;
  }

  /** The next opening that is still to come. */
  nextOpen(): Instant {
    const opened = this.phase === 'open' || this.phase === 'late';
    return instantOf(opened ? nextBusinessDay(this.date) : this.date, OPEN_TIME);
  }

  private phaseEnd(): Instant {
    return PHASE_ENDS[this.phase](this.date);
  }

  private step(): void {
    this.phase = NEXT_PHASE[this.phase];
    if (this.phase === 'night') this.begin(nextBusinessDay(this.date));
  }

  private begin(date: IsoDate): void {
    this.date = date;
    this.quotesFrom = instantOf(date, QUOTES_TIME);
    this.opensAt = instantOf(date, OPEN_TIME);
  }

  private scheduleStep(): void {
    this.timers.schedule(this.phaseEnd(), () => {
      this.step();
      this.scheduleStep();
      this.onPhase?.();
    });
  }
}
