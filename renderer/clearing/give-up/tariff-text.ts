import { MAX_PORTS, portFees, type PortKind } from '../../../engine/index.ts';

/** The tiers and cap of a kind of port, read off the engine's own arithmetic so that no rate is repeated here. */
export function tariffText(kind: PortKind): string {
  const line = portFees({ [kind]: MAX_PORTS }).lines.find((each) => each.kind === kind);
  if (!line?.fee) return 'No charge';
  return line.arithmetic
    .replace(/^([\d,]+) × (\S+) \+ [\d,]+ × (\S+)/, '$2 each for the first $1, then $3 each')
    .replace(/^[\d,]+ × (\$\d+(?:,\d{3})*)/, '$1 each');
}
