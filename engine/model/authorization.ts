/** A Floor Broker's Letter of Authorization (Options 8 §37). */
import type { Stamped } from './event-shapes.ts';
import type { IsoDate } from './time.ts';

export interface Authorization {
  readonly user: string;
  /** The Clearing Member that issued it. */
  readonly member: string;
  /** Once it is revoked, the first business day on which it is not in effect. */
  readonly lapsesOn?: IsoDate;
}

/** With no `by`, Market Operations files it. */
export interface AuthorizationCommand {
  readonly type: 'authorizeBroker' | 'revokeAuthorization';
  readonly by?: string;
  readonly user: string;
  /** A number of the Clearing Member that issues a new letter. Default: the firm's own Clearing Member. */
  readonly occ?: string;
}

export interface AuthorizationEvent extends Stamped<'authorization'>, Authorization {}
