import type { FloorEvent } from '../model/floor.ts';
import type { Description } from './risk.ts';

export function describeFloorEvent(event: FloorEvent): Description {
  return event;
}
