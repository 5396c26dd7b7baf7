/** The audit trail, as a client reads and searches it. */
import type { ExchangeEvent } from '../engine/index.ts';

export const AUDIT_TOPICS = ['orders', 'trades', 'rejects', 'quotes', 'risk', 'operations'] as const;
export type AuditTopic = (typeof AUDIT_TOPICS)[number];

export interface AuditEntry<Event = ExchangeEvent> {
  /** Rises by one with every entry of the workspace. */
  readonly seq: number;
  readonly topic: AuditTopic;
  readonly text: string;
  readonly rule?: string;
  readonly event: Event;
}

export interface AuditFilter {
  /** Words that must all appear in the text or the rule, in any letter case. */
  readonly search?: string;
  readonly topic?: AuditTopic;
  readonly user?: string;
  /** Leave out entries that concern only simulated members. */
  readonly hideSimulated?: boolean;
  /** Continue from an earlier page's `older`. */
  readonly before?: number;
  readonly limit?: number;
}

export interface AuditPage {
  /** Newest first. */
  readonly entries: readonly AuditEntry[];
  /** Given while there is more to look through. One call reads a bounded stretch, so a page can be short. */
  readonly older?: number;
}
