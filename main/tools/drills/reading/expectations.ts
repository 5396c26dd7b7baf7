import type { YamlNode } from '../../../files/yaml-node.ts';
import type { Check } from '../drill.ts';
import { requireChecks, type Expectation } from './check.ts';
import { bbo, nbbo, opening, state } from './expect-market.ts';
import { orders, quotes } from './expect-orders.ts';
import { connections, live, lockOuts, notices } from './expect-risk.ts';
import { positions, trades } from './expect-trades.ts';
import type { Scope } from './scope.ts';

const EXPECTATIONS: Readonly<Record<string, Expectation>> = {
  trades,
  orders,
  quotes,
  bbo,
  nbbo,
  notices,
  positions,
  state,
  opening,
  lockOuts,
  connections,
  live,
};

export function readExpectations(node: YamlNode, scope: Scope): Check[] {
  const given = Object.entries(node.keys(Object.keys(EXPECTATIONS)));
  const checks = given.flatMap(([key, value]) =>
    value ? requireChecks(value, EXPECTATIONS[key]?.(value, scope) ?? []) : [],
  );
  return requireChecks(node, checks);
}
