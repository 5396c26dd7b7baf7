import type { User } from '../../../model/participants.ts';
import { reason, type Reason } from '../../../model/reason.ts';

export function floorRoleRejection({ id, role }: User): Reason | undefined {
  if (role !== 'order-entry') return undefined;
  return reason(
    'role',
    'Options 8 §22(a)(2)',
    `Only Floor Brokers and Market Makers trade on the floor, and ${id} is neither.`,
  );
}
