import type { AuditTopic } from '../../api/index.ts';
import type { FlexEvent } from '../../engine/index.ts';

export const FLEX_TOPICS: Readonly<Record<FlexEvent['type'], AuditTopic | null>> = {
  flexAnnounced: 'orders',
  flexAllocated: 'trades',
  flexClass: 'operations',
  flexFungible: 'operations',
  flexExpired: 'operations',
};
