import type { Command } from '../../../engine/index.ts';
import type { AnyRequest } from './requests.ts';

/** The request whose command the engine is carrying out. Its answers go out among that command's other reports. */
export interface InHand {
  readonly user: string;
  readonly request: AnyRequest;
  readonly command: Command;
  /** For a cancel that the port makes on the request's behalf, whose failure is no reject. */
  readonly cancelReason?: 'U' | 'Z';
}

/** The id that a Reject names. */
export function idOf(request: AnyRequest): string {
  if (request.type === 'X') return request.PrimaryClOrdId;
  return 'ClRequestId' in request ? request.ClRequestId : request.ClOrdId;
}
