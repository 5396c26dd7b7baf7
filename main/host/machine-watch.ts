/** Notices that the machine slept or that its clock was changed, and keeps a timer that neither of them moves. */
import { EventEmitter } from 'node:events';
import { uptime } from 'node:os';

const LOOK_MS = 1000;
/** A shorter stop cannot be told from a busy machine. */
const SHORTEST_SLEEP_MS = 10_000;
/** Time servers make smaller corrections all day. */
const SMALLEST_CHANGE_MS = 60_000;

/** The machine's timers, in milliseconds. */
export interface MachineTimers {
  /** Runs on through a sleep on some systems, and stands still on others. */
  monotonic(): number;
  /** Runs on through a sleep, but is coarse and costs more to read. */
  sinceBoot(): number;
  wall(): number;
  /** This process's use of the processor. */
  busy(): number;
}

type Reading = Record<keyof MachineTimers, number>;

const REAL_TIMERS: MachineTimers = {
  monotonic: () => performance.now(),
  sinceBoot: () => uptime() * 1000,
  wall: () => Date.now(),
  busy() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
};

interface MachineEvents {
  woke: [sleptMs: number];
  clockChanged: [byMs: number];
}

export class MachineWatch extends EventEmitter<MachineEvents> {
  private readonly timers: MachineTimers;
  private readonly ticker = setInterval(() => this.look(), LOOK_MS).unref();
  private looked: Reading;
  private lastAwake: number;
  private skippedMs = 0;

  constructor(timers: MachineTimers = REAL_TIMERS) {
    super();
    this.timers = timers;
    this.looked = this.read();
    this.lastAwake = this.looked.monotonic;
  }

  /**
   * Time spent awake. A command can arrive after a sleep and before the periodic check, so this checks for a sleep
   * too.
   */
  readonly awakeMs = (): number => {
    const now = this.timers.monotonic();
    if (now - this.looked.monotonic >= SHORTEST_SLEEP_MS) this.look();
    else this.lastAwake = now;
    return this.lastAwake - this.skippedMs;
  };

  look(): void {
    const [before, now] = [this.looked, this.read()];
    const passed = (timer: keyof Reading): number => now[timer] - before[timer];
    const goneMs = Math.max(passed('monotonic'), passed('sinceBoot'));
    const slept = goneMs - passed('busy') >= SHORTEST_SLEEP_MS;
    if (slept) this.skippedMs += now.monotonic - this.lastAwake;
    this.looked = now;
    this.lastAwake = now.monotonic;

    const changeMs = passed('wall') - goneMs;
    if (Math.abs(changeMs) >= SMALLEST_CHANGE_MS) this.emit('clockChanged', changeMs);
    if (slept) this.emit('woke', goneMs);
  }

  close(): void {
    clearInterval(this.ticker);
  }

  private read(): Reading {
    const { timers } = this;
    return {
      monotonic: timers.monotonic(),
      sinceBoot: timers.sinceBoot(),
      wall: timers.wall(),
      busy: timers.busy(),
    };
  }
}
