import type { AuditTopic } from '../../api/index.ts';
import type { StagingEvent } from '../../engine/index.ts';

export const STAGING_TOPICS: Readonly<Record<StagingEvent['type'], AuditTopic | null>> = { ticket: 'orders' };
