import type { FlexEvent } from '../model/flex.ts';
import type { Description } from './risk.ts';

export function describeFlexEvent(event: FlexEvent): Description {
  return event;
}
