import type { Holding } from '../../../../api/index.ts';
import type { Price } from '../../../../engine/index.ts';

export const GROUPINGS = { account: 'By account', occ: 'By clearing number', firm: 'By firm' } as const;
export type Grouping = keyof typeof GROUPINGS;

export interface HoldingTotal {
  readonly name: string;
  readonly cash: Price;
  /** None if any holding has no mark, since a part of the sum would pass for the whole. */
  readonly profit?: Price;
}

const NAMES: Readonly<Record<Grouping, (holding: Holding) => string>> = {
  account: ({ firm, account }) => `${firm}, account ${account}`,
  occ: ({ occ }) => (occ === undefined ? 'No OCC number' : `OCC ${occ}`),
  firm: ({ firm }) => firm,
};

export function totalsBy(grouping: Grouping, holdings: readonly Holding[]): HoldingTotal[] {
  return [...Map.groupBy(holdings, NAMES[grouping])]
    .map(([name, group]) => ({
      name,
      cash: group.reduce((sum, { cash }) => sum + cash, 0),
      profit: group.reduce<Price | undefined>(
        (sum, { profit }) => (sum === undefined || profit === undefined ? undefined : sum + profit),
        0,
      ),
    }))
    .sort((a, b) => a.name.localeCompare(b.name));
}
