/** Options 7 §9B. Fees are by the whole month and are never prorated. */
import type { Citation } from '../model/citations.ts';
import { PORT_KINDS, type PortCounts, type PortKind, type PortsCommand } from '../model/clearing.ts';
import type { FactReader } from '../model/facts.ts';
import type { Outbox } from '../model/outbox.ts';
import { DOLLAR, formatCount, type Price } from '../model/price.ts';
import { refuse } from '../model/reason.ts';
import { notOnVenue } from '../venue/bounds.ts';
import type { Members } from '../venue/members.ts';
import type { VenueProfile } from '../venue/profile.ts';

export const MAX_PORTS = 10_000;
const FIRST_TIER = 5;

/** In dollars a month. */
interface Tariff {
  readonly label: string;
  readonly paragraph: string;
  readonly each: number;
  readonly afterFirstTier?: number;
  readonly cap?: number;
}

export const PORT_TARIFFS: Readonly<Record<PortKind, Tariff>> = {
  fix: { label: 'FIX mnemonics', paragraph: '(i)(1)', each: 650 },
  otto: { label: 'OTTO ports, counted for each mnemonic', paragraph: '(i)(2)', each: 400, cap: 4000 },
  sqf: { label: 'Active SQF ports', paragraph: '(i)(3)', each: 1375, cap: 46_200 },
  sqfPurge: { label: 'SQF Purge ports', paragraph: '(i)(4)', each: 550, afterFirstTier: 110 },
  cti: { label: 'CTI ports', paragraph: '(ii)(1)', each: 650, afterFirstTier: 100 },
  fixDrop: { label: 'FIX DROP ports, counted for each account', paragraph: '(ii)(2)', each: 500 },
  disasterRecovery: { label: 'Disaster recovery ports', paragraph: '(iv)', each: 0 },
};

/** The rate, tiers and cap of a kind of port, in words. */
export function tariffText(kind: PortKind): string {
  const { each, afterFirstTier, cap } = PORT_TARIFFS[kind];
  if (each === 0) return 'No charge';
  const later =
    afterFirstTier === undefined
      ? ''
      : ` for the first ${FIRST_TIER}, then $${formatCount(afterFirstTier)} each`;
  return `$${formatCount(each)} each${later}${cap === undefined ? '' : `, capped at $${formatCount(cap)}`}`;
}

export interface PortFeeLine {
  readonly kind: PortKind;
  readonly label: string;
  readonly count: number;
  readonly arithmetic: string;
  readonly fee: Price;
  readonly rule: Citation;
}

export interface PortFees {
  readonly lines: readonly PortFeeLine[];
  readonly total: Price;
}

export function portFees(ports: PortCounts): PortFees {
  const lines = PORT_KINDS.map((kind): PortFeeLine => {
    const { label, paragraph, each, afterFirstTier, cap = Infinity } = PORT_TARIFFS[kind];
    const count = ports[kind] ?? 0;
    const later = afterFirstTier === undefined ? 0 : Math.max(0, count - FIRST_TIER);
    const uncapped = (count - later) * each + later * (afterFirstTier ?? 0);
    const arithmetic =
      `${formatCount(count - later)} × $${formatCount(each)}` +
      (later > 0 ? ` + ${formatCount(later)} × $${formatCount(afterFirstTier ?? 0)}` : '') +
      (uncapped > cap ? `, capped at $${formatCount(cap)}` : '');
    return {
      kind,
      label,
      count,
      arithmetic,
      fee: Math.min(uncapped, cap) * DOLLAR,
      rule: `Options 7 §9B${paragraph}`,
    };
  });
  return { lines, total: lines.reduce((sum, { fee }) => sum + fee, 0) };
}

/** The ports that each firm says it has. They are for the estimate, and limit no connection. */
export class FirmPorts {
  private readonly venue: VenueProfile;
  private readonly out: Outbox;
  private readonly members: Members;
  private readonly counts = new Map<string, PortCounts>();

  constructor(out: Outbox, members: Members, facts: FactReader, venue: VenueProfile) {
    this.venue = venue;
    this.out = out;
    this.members = members;
    for (const { firm, ports } of facts('ports')) this.counts.set(firm, ports);
  }

  of(firm: string): PortCounts {
    return this.counts.get(firm) ?? {};
  }

  set(command: PortsCommand): void {
    if (!this.venue.hasPortFees) throw notOnVenue(this.venue.id, 'schedule of port fees in Outcry');
    const firm = this.members.firm(command.firm).id;
    const ports: Partial<Record<PortKind, number>> = {};
    for (const kind of PORT_KINDS) {
      const count = command[kind] ?? this.of(firm)[kind] ?? 0;
      if (!Number.isInteger(count) || count < 0 || count > MAX_PORTS)
        refuse(
          'bad-value',
          `"${kind}" must be a whole number from 0 to ${formatCount(MAX_PORTS)}, not ${count}.`,
          kind,
        );
      ports[kind] = count;
    }
    this.counts.set(firm, ports);
    this.out.save('ports', firm, { firm, ports });
    this.out.emit({ type: 'ports', at: this.out.now, firm, ports });
  }
}
