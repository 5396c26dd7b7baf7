import type { AuditTopic } from '../../api/index.ts';
import type { FloorEvent } from '../../engine/index.ts';

export const FLOOR_TOPICS: Readonly<Record<FloorEvent['type'], AuditTopic | null>> = {};
