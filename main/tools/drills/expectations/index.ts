import type { YamlNode } from '../../../files/yaml-node.ts';
import { requireChecks, type Check, type Expectation } from './check.ts';
import { bbo, nbbo, state } from './market.ts';
import { notices } from './notices.ts';
import { opening } from './opening.ts';
import { orders } from './orders.ts';
import { positions } from './positions.ts';
import { quotes } from './quotes.ts';
import { connections, live, lockOuts } from './risk.ts';
import type { Scope } from './scope.ts';
import { trades } from './trades.ts';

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
