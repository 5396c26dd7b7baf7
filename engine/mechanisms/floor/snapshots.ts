/** The Snapshot feature (Options 8 §28(i)): one for each user, good for thirty seconds. */
import { recordMarket } from '../../clearing/market-record.ts';
import { floorStructureRejection } from '../../market/complex/structure.ts';
import type { FactReader } from '../../model/facts.ts';
import type { Snapshot, SnapshotEvent, SnapshotFact } from '../../model/floor.ts';
import type { Outbox } from '../../model/outbox.ts';
import type { User } from '../../model/participants.ts';
import { reason, Refusal } from '../../model/reason.ts';
import { SECOND_MS } from '../../model/time.ts';
import type { Timers } from '../../venue/timers.ts';
import { notOpenRejection, type Instrument } from '../crossing/instrument.ts';
import { floorRoleRejection } from './crowd/roles.ts';
import { presentMarket } from './market.ts';

export interface SnapshotParts {
  readonly out: Outbox;
  readonly timers: Timers;
}

const SNAPSHOT_MS = 30 * SECOND_MS;

export function snapshotOf({ user, takenAt, endsAt, market }: SnapshotFact): Snapshot {
  return { user, takenAt, endsAt, market };
}

export class Snapshots {
  private readonly parts: SnapshotParts;
  private readonly outstanding = new Map<string, SnapshotFact>();

  constructor(parts: SnapshotParts, facts: FactReader) {
    this.parts = parts;
    for (const snapshot of facts('snapshot').toSorted((a, b) => (a.user < b.user ? -1 : 1)))
      this.hold(snapshot);
  }

  of(user: string): SnapshotFact | undefined {
    return this.outstanding.get(user);
  }

  take(user: User, instrument: Instrument): void {
    const { out } = this.parts;
    const text = `${user.id} already has a Snapshot. Use it, cancel it or let it expire.`;
    const rejection =
      floorRoleRejection(user) ??
      (instrument.strategy && floorStructureRejection(instrument.strategy)) ??
      (this.of(user.id) && reason('snapshot-outstanding', 'Options 8 §28(i)(1)(C)', text)) ??
      notOpenRejection(instrument, 'Options 8 §28(i)(1)(A)');
    if (rejection) throw new Refusal(rejection);
    const snapshot = {
      user: user.id,
      takenAt: out.now,
      endsAt: out.now + SNAPSHOT_MS,
      market: presentMarket(instrument),
      recorded: instrument.books.map((book) => recordMarket(book, out.now, false)),
    };
    this.hold(snapshot);
    this.announce(snapshot, 'taken');
  }

  end(user: string, state: Exclude<SnapshotEvent['state'], 'taken'>): void {
    const snapshot = this.of(user);
    if (!snapshot) return;
    this.outstanding.delete(user);
    this.announce(snapshot, state);
  }

  private hold(snapshot: SnapshotFact): void {
    this.outstanding.set(snapshot.user, snapshot);
    // The rule allows "no more than 30 seconds", so a Snapshot is still good at exactly 30 and expires 1 ms later.
    this.parts.timers.schedule(snapshot.endsAt + 1, () => {
      if (this.of(snapshot.user) === snapshot) this.end(snapshot.user, 'expired');
    });
  }

  private announce(snapshot: SnapshotFact, state: SnapshotEvent['state']): void {
    const { out } = this.parts;
    out.save('snapshot', snapshot.user, state === 'taken' ? snapshot : undefined);
    out.emit({ type: 'snapshot', at: out.now, user: snapshot.user, state, snapshot: snapshotOf(snapshot) });
  }
}
