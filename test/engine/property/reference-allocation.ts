/** Options 3 §10 at one price, written for reading rather than speed. It shares no code with the engine. */
import type { Entry } from './reference-entry.ts';

export type Share = [entry: Entry, qty: number];

/** What the incoming order brings to the entitlements; undefined at a price where none applies. */
export interface Entitlements {
  readonly lead: string;
  readonly directed?: string;
  readonly small: boolean;
}

const sum = (entries: Entry[], size: (entry: Entry) => number) => entries.reduce((n, e) => n + size(e), 0);
const displayed = (entry: Entry) => entry.displayed;
const inReserve = (entry: Entry) => entry.leaves - entry.displayed;
const isCustomer = (entry: Entry) => entry.capacity === 'customer';
const isMaker = (entry: Entry) => entry.capacity === 'market-maker';

function entitled(
  makers: Entry[],
  contracts: number,
  claim: Entitlements,
  customers: boolean,
): Share | undefined {
  const quoteOf = (firm?: string) => makers.find((entry) => !entry.order && entry.firm === firm);
  const atLeast = (quote: Entry, percent: number): Share => {
    const share = Math.ceil((contracts * quote.displayed) / sum(makers, displayed));
    return [quote, Math.min(quote.displayed, Math.max(share, Math.ceil((contracts * percent) / 100)))];
  };
  const [lead, directed] = [quoteOf(claim.lead), quoteOf(claim.directed)];
  if (directed && directed !== lead) return atLeast(directed, 40);
  if (!lead) return undefined;
  if (claim.small) return customers ? undefined : [lead, Math.min(contracts, lead.displayed)];
  if (claim.directed && !directed) return undefined;
  const rivals = new Set(makers.map((entry) => entry.firm).filter((firm) => firm !== claim.lead)).size;
  return atLeast(lead, Math.max([60, 60, 40][rivals] ?? 30, directed ? 40 : 0));
}

/** MRX's Supp. .01 and .03. `claim.directed` is a firm that quoted at the NBBO on receipt. */
function entitledOnMrx(professionals: Entry[], contracts: number, claim: Entitlements): Share | undefined {
  const firm = claim.directed ?? claim.lead;
  const quote = professionals.find((entry) => !entry.order && entry.firm === firm);
  if (!quote) return undefined;
  const percent = [100, 60, 40][professionals.length - 1] ?? (claim.directed ? 40 : 30);
  const part = Math.max(
    (contracts * quote.displayed) / sum(professionals, displayed),
    (contracts * percent) / 100,
  );
  return [quote, Math.min(quote.displayed, claim.small && firm === claim.lead ? contracts : Math.ceil(part))];
}

export function allocate(
  atPrice: Entry[],
  contracts: number,
  claim: Entitlements | undefined,
  mrx: boolean,
): Share[] {
  const inTime = atPrice.toSorted((a, b) => a.stamp - b.stamp);
  const shares: Share[] = [];
  let left = contracts;

  const give = (entry: Entry, wanted: number) => {
    const qty = Math.min(wanted, left);
    if (qty > 0) shares.push([entry, qty]);
    left -= qty;
  };
  const proRata = (tier: Entry[], size: (entry: Entry) => number) => {
    const [reached, total] = [left, sum(tier, size)];
    for (const entry of tier.filter(size).sort((a, b) => size(b) - size(a))) {
      give(entry, Math.min(size(entry), Math.ceil((reached * size(entry)) / total)));
    }
  };

  const groups = [inTime.filter((entry) => !entry.behind), inTime.filter((entry) => entry.behind)];
  for (const [rank, group] of groups.filter((each) => each.length > 0).entries()) {
    for (const entry of group.filter(isCustomer)) give(entry, entry.displayed);
    // On MRX, everybody but a customer stands where PHLX's Market Makers do.
    const makers = group.filter((entry) => (mrx ? !isCustomer(entry) : isMaker(entry)));
    const first =
      claim && rank === 0
        ? (mrx ? entitledOnMrx : entitled)(makers, left, claim, group.some(isCustomer))
        : undefined;
    if (first) give(...first);
    proRata(
      makers.filter((entry) => entry !== first?.[0]),
      displayed,
    );
    proRata(
      group.filter((entry) => !isCustomer(entry) && !makers.includes(entry)),
      displayed,
    );
  }
  for (const entry of inTime.filter(isCustomer)) give(entry, inReserve(entry));
  proRata(
    inTime.filter((entry) => !isCustomer(entry)),
    inReserve,
  );
  return shares;
}
