/** Carries a host through a sleep, a change of the system clock and a full disk, and says what happened. */
import { formatCount, formatInstant } from '../../engine/index.ts';
import { InputError } from '../files/input-error.ts';
import { awaitsRoom } from '../sequencer/stoppage.ts';
import type { Host } from './host.ts';
import { MachineWatch } from './machine-watch.ts';

const RETRY_MS = 1000;

const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;

function roughly(ms: number): string {
  const seconds = Math.abs(ms) / 1000;
  if (seconds < 120) return counted(Math.round(seconds), 'second');
  if (seconds < 7000) return counted(Math.round(seconds / 60), 'minute');
  if (seconds < 172_800) return counted(Math.round(seconds / 3600), 'hour');
  return counted(Math.round(seconds / 86_400), 'day');
}

export class Recovery {
  private readonly host: Host;
  private retry: NodeJS.Timeout | undefined;

  constructor(host: Host, watch = new MachineWatch()) {
    this.host = host;
    const holdClock = (): void => host.workspace.sequencer.clock.follow(watch.awakeMs);
    holdClock();
    watch.on('woke', (sleptMs) => this.woke(sleptMs)).on('clockChanged', (byMs) => this.clockChanged(byMs));
    host.on('opened', holdClock).on('failed', () => this.retryLater());
    host.on('closing', () => {
      watch.close();
      clearTimeout(this.retry);
    });
  }

  private get time(): string {
    return formatInstant(this.host.workspace.sequencer.clock.now()).slice(11, 19);
  }

  /** A client that heard nothing for its whole time-out has given up, so what it sent meanwhile must not trade late. */
  private woke(sleptMs: number): void {
    const lapsed = [...this.host.workspace.ports.links].filter(
      (link) => link.ending === undefined && link.timeoutMs <= sleptMs,
    );
    for (const link of lapsed) link.close(`Outcry was asleep for ${roughly(sleptMs)}, past its time-out.`);
    const sockets =
      lapsed.length === 0
        ? ''
        : ` ${counted(lapsed.length, 'client connection')} timed out, which removes quotes and any orders set to cancel on disconnect.`;
    this.host.tell({
      title: `Outcry was asleep for ${roughly(sleptMs)}.`,
      text: `The exchange clock waited at ${this.time}, so no order expired.${sockets}`,
    });
  }

  private clockChanged(byMs: number): void {
    this.host.tell({
      title: `This computer's clock went ${byMs > 0 ? 'forward' : 'back'} ${roughly(byMs)}.`,
      text: `That has no effect on orders, timers or connections. The exchange keeps its own clock, which read ${this.time}.`,
    });
  }

  private retryLater(): void {
    clearTimeout(this.retry);
    if (awaitsRoom(this.host.workspace.sequencer.failure))
      this.retry = setTimeout(() => this.resume(), RETRY_MS).unref();
  }

  private resume(): void {
    const { host } = this;
    const { workspace } = host;
    if (!awaitsRoom(workspace.sequencer.failure) || !workspace.hasRoom()) return this.retryLater();
    try {
      host.openWorkspace(workspace.path);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return this.retryLater();
    }
    host.tell({
      title: `Trading resumed at ${this.time}, as the disk has room again.`,
      text: 'As after a restart, open orders keep their priority unless set to cancel on disconnect. Quotes must be sent again, and clients must log on again.',
    });
  }
}
