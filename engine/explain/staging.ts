import type { StagingEvent } from '../model/staging.ts';
import type { Description } from './risk.ts';

export function describeStagingEvent(event: StagingEvent): Description {
  return event;
}
