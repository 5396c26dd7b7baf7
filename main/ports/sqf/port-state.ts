/** What SQF's requests and reports share: the accounts, their subscriptions, and the request in hand. */
import type { Command, ExchangeEvent, Instant } from '../../../engine/index.ts';
import type { StoredMap } from '../../journal/port-store.ts';
import type { SoupAccount } from '../soup/account.ts';
import type { PortContext } from '../wire/gateway.ts';
import { secondsAndNanos } from '../wire/reference-data.ts';
import { TurnEvents } from '../wire/turn-events.ts';

export const SUBSCRIPTION_LETTERS = 'UMFfRHhAIZEQqeOoL';

/** The letter that asks for each type of notification. Any other type is always sent. */
const LETTERS: Readonly<Record<string, string>> = {
  AP: 'U',
  AJ: 'F',
  AK: 'f',
  Af: 'R',
  AH: 'H',
  AI: 'h',
  NA: 'A',
  ND: 'Z',
  NU: 'Z',
  NR: 'E',
  NE: 'Q',
  NS: 'O',
  NX: 'o',
  NL: 'L',
};

/** What the reports of a command must echo from the request that made it. */
export interface Echo {
  readonly badge: string;
  readonly messageId: string;
  /** One for each quote, in order. Each is taken off as its quote is reported. */
  readonly quoteIds?: string[];
  /** Published if the order is accepted, ahead of its fills. */
  readonly acceptance?: Buffer;
}

export class PortState {
  readonly context: PortContext;
  readonly accounts: ReadonlyMap<string, SoupAccount>;
  readonly turn: TurnEvents;
  readonly subscriptions: StoredMap<string>;
  private readonly counters: StoredMap<number>;
  private readonly sequences = new WeakMap<ExchangeEvent, number>();
  private echo: Echo | undefined;

  constructor(context: PortContext, accounts: ReadonlyMap<string, SoupAccount>) {
    this.context = context;
    this.accounts = accounts;
    this.turn = new TurnEvents(context.journal);
    this.subscriptions = context.journal.ports.map('sqf subscriptions');
    this.counters = context.journal.ports.map('sqf counters');
  }

  apply(command: Command, echo: Echo): readonly ExchangeEvent[] {
    this.echo = echo;
    try {
      return this.context.apply(command);
    } finally {
      this.echo = undefined;
    }
  }

  /** Nothing unless the command being reported is that badge's own, through this port. */
  echoFor(badge: string): Echo | undefined {
    return this.echo?.badge === badge ? this.echo : undefined;
  }

  nextSequence(): number {
    const next = (this.counters.get('sequence') ?? 0) + 1;
    this.counters.set('sequence', next);
    return next;
  }

  /** Numbers a quote or a purge when it is first asked for, which is as it is reported. */
  sequenceOf(event: ExchangeEvent): number {
    const sequence = this.sequences.get(event) ?? this.nextSequence();
    this.sequences.set(event, sequence);
    return sequence;
  }

  time(at: Instant): ReturnType<typeof secondsAndNanos> {
    return secondsAndNanos(this.context, at);
  }

  publish(account: SoupAccount, message: Buffer): void {
    if (this.wants(account, message)) account.publish(message);
  }

  /** Unsequenced. `also` is a second letter that asks for it. */
  notify(account: SoupAccount, message: Buffer, also?: string): void {
    if (this.wants(account, message, also)) account.sendUnsequenced(message);
  }

  private wants({ user }: SoupAccount, message: Buffer, also?: string): boolean {
    const letters = this.subscriptions.get(user);
    if (letters === undefined) return true;
    const letter = LETTERS[message.toString('latin1', 0, 2)];
    return letter === undefined || letters.includes(letter) || (also !== undefined && letters.includes(also));
  }
}
