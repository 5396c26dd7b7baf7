/** Stamps each message, and hands it to the accounts that are to have it. */
import type { Instant } from '../../../engine/index.ts';
import type { StoredMap } from '../../journal/port-store.ts';
import type { SoupAccount } from '../soup/account.ts';
import type { PortContext } from '../wire/gateway.ts';
import type { Fields, Layout, Values } from '../wire/layout.ts';

/** Simple directory, complex directory, trading actions, auctions and trade details. */
export const TOPICS = ['S', 's', 'H', 'A', 'T'] as const;
export type Topic = (typeof TOPICS)[number];

export class Outlet {
  readonly accounts: ReadonlyMap<string, SoupAccount>;
  private readonly context: PortContext;
  private readonly subscriptions: StoredMap<string>;

  constructor(context: PortContext, accounts: ReadonlyMap<string, SoupAccount>) {
    this.context = context;
    this.accounts = accounts;
    this.subscriptions = context.journal.ports.map('otto subscriptions');
  }

  stamp<Of extends Fields, Entry extends Fields>(
    at: Instant,
    layout: Layout<string, Of, Entry>,
    values: Partial<Values<Of>>,
    entries?: readonly Partial<Values<Entry>>[],
  ): Buffer {
    return layout.encode({ ...values, Timestamp: this.context.timestamp(at) }, entries);
  }

  send<Of extends Fields, Entry extends Fields>(
    user: string,
    at: Instant,
    layout: Layout<string, Of, Entry>,
    values: Partial<Values<Of>>,
  ): void {
    this.accounts.get(user)?.publish(this.stamp(at, layout, values));
  }

  /** With no topic, to every account. */
  broadcast(message: Buffer, topic?: Topic): void {
    for (const account of this.accounts.values())
      if (topic === undefined || this.wants(account.user, topic)) account.publish(message);
  }

  wants(user: string, topic: Topic): boolean {
    return this.subscriptions.get(user)?.includes(topic) ?? true;
  }

  subscribe(user: string, topics: string): void {
    this.subscriptions.set(user, topics);
  }

  newDay(): void {
    this.subscriptions.clear();
  }
}
