/** Every event that is history, with the sentence that described it at the time. Entries never change. */
import type { AuditEntry, AuditFilter, AuditPage, AuditTopic } from '../../api/index.ts';
import {
  describeEvent,
  type Venue,
  type AuctionResultEvent,
  type ExchangeEvent,
  type NoticeEvent,
  type TrippedEvent,
} from '../../engine/index.ts';
import {
  auctionSubject,
  correctionSubject,
  noticeSubject,
  orderSubject,
  subjectsOf,
  topicOf,
  tripSubject,
  userSubject,
  usersOf,
} from './audit-subjects.ts';
import type { AppliedCommand } from './command-log.ts';
import type { Statements } from './statements.ts';

/** The most entries that one search looks through, so that a page comes soon however long the trail is. */
const SEARCH_STRETCH = 20_000;

interface Row {
  readonly seq: number;
  readonly topic: AuditTopic;
  readonly text: string;
  readonly rule: string | null;
  readonly event: string;
}

const COLUMNS = 'seq, topic, text, rule, event';
const LINKED = 'audit_links JOIN audit USING (seq)';

function entryOf({ rule, event, ...row }: Row): AuditEntry {
  return { ...row, rule: rule ?? undefined, event: JSON.parse(event) as ExchangeEvent };
}

export class AuditTrail {
  private readonly sql: Statements;

  constructor(sql: Statements) {
    this.sql = sql;
  }

  /** `texts` are the command's events as JSON. */
  record(
    { source, events }: AppliedCommand,
    texts: readonly string[],
    simulatedUsers: ReadonlySet<string>,
    venue: Venue,
  ): void {
    for (const [index, event] of events.entries()) {
      const topic = topicOf(event, source);
      if (topic === null) continue;
      const users = usersOf(event);
      // An auction's notice names nobody, so it goes with the order that started it.
      const about = event.type === 'auction' ? this.starterOf(event.auction) : users;
      const simulated =
        (source === 'simulation' || source === 'host') &&
        about.length > 0 &&
        about.every((id) => simulatedUsers.has(id));
      const { text, rule = null } = describeEvent(event, venue);
      const seq = this.sql.run(
        'INSERT INTO audit (topic, simulated, text, rule, event) VALUES (?, ?, ?, ?, ?)',
        topic,
        Number(simulated),
        text,
        rule,
        texts[index],
      );
      for (const subject of subjectsOf(event, users))
        this.sql.run('INSERT INTO audit_links VALUES (?, ?)', subject, seq);
    }
  }

  latest(): number {
    return this.sql.rows<{ seq: number }>('SELECT coalesce(max(seq), 0) AS seq FROM audit')[0]?.seq ?? 0;
  }

  /** Oldest first. */
  after(seq: number, limit: number): AuditEntry[] {
    return this.sql
      .rows<Row>(`SELECT ${COLUMNS} FROM audit WHERE seq > ? ORDER BY seq LIMIT ?`, seq, limit)
      .map(entryOf);
  }

  /** The order's latest `limit` entries, oldest first. */
  ofOrder(orderId: number, limit: number): AuditEntry[] {
    return this.about(orderSubject(orderId), limit).reverse();
  }

  /** The trade's allocations, reviews and corrections, oldest first. */
  ofTrade(tradeId: number, limit: number): AuditEntry[] {
    return this.about(correctionSubject(tradeId), limit).reverse();
  }

  /** Newest first. With no addressees, everybody's. */
  notices(to: readonly string[] | undefined, limit: number): AuditEntry<NoticeEvent>[] {
    const entries = (to ?? ['*']).flatMap((each) => this.about(noticeSubject(each), limit));
    return entries.sort((a, b) => b.seq - a.seq).slice(0, limit) as AuditEntry<NoticeEvent>[];
  }

  /** Newest first. */
  trips(user: string, limit: number): AuditEntry<TrippedEvent>[] {
    return this.about(tripSubject(user), limit) as AuditEntry<TrippedEvent>[];
  }

  /** Newest first. With no user, everybody's. */
  auctionResults(user: string | undefined, limit: number): AuditEntry<AuctionResultEvent>[] {
    return this.about(auctionSubject(user ?? '*'), limit) as AuditEntry<AuctionResultEvent>[];
  }

  search(filter: AuditFilter, limit: number): AuditPage {
    const { user, topic = null, hideSimulated = false, before = Number.MAX_SAFE_INTEGER } = filter;
    const from = user === undefined ? 'audit WHERE true' : `${LINKED} WHERE subject = :subject`;
    const indexed = `${from} AND seq < :before ${hideSimulated && user === undefined ? 'AND simulated = 0' : ''}`;
    const values = { subject: userSubject(user ?? ''), before };

    const edge = `SELECT seq FROM ${indexed} ORDER BY seq DESC LIMIT 1 OFFSET ${SEARCH_STRETCH - 1}`;
    const oldest = this.sql.rows<{ seq: number }>(edge, values)[0]?.seq;
    const words = JSON.stringify((filter.search ?? '').split(/\s+/).filter(Boolean));
    const rows = this.sql.rows<Row>(
      `SELECT ${COLUMNS} FROM ${indexed} AND seq >= :oldest AND simulated <= :simulated
         AND (:topic IS NULL OR topic = :topic)
         AND NOT EXISTS (
           SELECT 1 FROM json_each(:words) WHERE instr(lower(text || ' ' || coalesce(rule, '')), lower(value)) = 0)
       ORDER BY seq DESC LIMIT :limit`,
      { ...values, oldest: oldest ?? 0, simulated: hideSimulated ? 0 : 1, topic, words, limit: limit + 1 },
    );
    const entries = rows.slice(0, limit).map(entryOf);
    return { entries, older: rows.length > limit ? entries.at(-1)?.seq : oldest };
  }

  *everyEntry(hideSimulated = false): Generator<AuditEntry> {
    const query = `SELECT ${COLUMNS} FROM audit ${hideSimulated ? 'WHERE simulated = 0' : ''} ORDER BY seq`;
    for (const row of this.sql.each<Row>(query)) yield entryOf(row);
  }

  private starterOf(auction: number): string[] {
    return this.sql
      .rows<{ user: string }>('SELECT user FROM orders WHERE order_id = ?', auction)
      .map(({ user }) => user);
  }

  private about(subject: string, limit: number): AuditEntry[] {
    const query = `SELECT ${COLUMNS} FROM ${LINKED} WHERE subject = ? ORDER BY seq DESC LIMIT ?`;
    return this.sql.rows<Row>(query, subject, limit).map(entryOf);
  }
}
