import type { CommandRequest, Role } from '../../../engine/index.ts';

export interface MemberFirm {
  readonly id: string;
  readonly name: string;
  readonly occ: string;
  readonly role: Role;
  readonly users: readonly string[];
  /** Makes a Market Maker the Lead Market Maker in every class. */
  readonly lead?: boolean;
}

/** Admits the firms and their users, and appoints the Market Makers in every class. */
export function memberRequests(firms: readonly MemberFirm[], classes: readonly string[]): CommandRequest[] {
  return firms.flatMap(({ id, name, occ, role, users, lead }): CommandRequest[] => [
    { type: 'firm', id, name, occ },
    ...users.map((user) => ({ type: 'user', id: user, firm: id, role }) as const),
    ...(role === 'market-maker' ? classes : []).map(
      (symbol) => ({ type: 'appoint', firm: id, class: symbol, as: lead ? 'lead' : 'market-maker' }) as const,
    ),
  ]);
}
