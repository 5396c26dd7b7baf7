/** The optional limits of Options 3 §28. They are set for a whole firm and see only its FIX orders. */
import type { ParagraphOf } from '../model/citations.ts';
import type { FactReader, FirmLimitsFact } from '../model/facts.ts';
import { SHARES_PER_CONTRACT } from '../model/legs.ts';
import type { OrderTerms } from '../model/order-terms.ts';
import type { Outbox } from '../model/outbox.ts';
import type { Price } from '../model/price.ts';
import { reason, type Reason } from '../model/reason.ts';
import type { OptionalLimits, OptionalLimitsCommand } from '../model/risk-commands.ts';
import { formatInUnit, notOnVenue, requireWithin } from '../venue/bounds.ts';
import type { Members } from '../venue/members.ts';
import type { VenueProfile } from '../venue/profile.ts';
import { OPTIONAL_LIMIT_BOUNDS } from './bounds.ts';

/** Caps an amount at the largest exact whole number, which is far above any limit. */
const capped = (amount: number): number =>
  amount < Number.MAX_SAFE_INTEGER ? amount : Number.MAX_SAFE_INTEGER;
const notionalOf = ({ qty, price = 0 }: OrderTerms): Price =>
  capped(qty * Math.abs(price) * SHARES_PER_CONTRACT);

type Account = { -readonly [Key in keyof FirmLimitsFact]: FirmLimitsFact[Key] };

const NO_MARKET_ORDERS = reason(
  'firm-limit',
  'Options 3 §28(e)',
  'The firm has set a notional limit, so an order through FIX needs a limit price.',
);

function exceeds(
  limits: OptionalLimits,
  name: keyof OptionalLimits,
  value: number,
  paragraph: ParagraphOf<'Options 3 §28'>,
): Reason | undefined {
  const limit = limits[name];
  if (limit === undefined || value <= limit) return undefined;
  const { label, unit } = OPTIONAL_LIMIT_BOUNDS[name];
  const text = `${label} is ${formatInUnit(unit, value)}, past the firm's limit of ${formatInUnit(unit, limit)}.`;
  return reason('firm-limit', `Options 3 §28${paragraph}`, text);
}

export class FirmLimits {
  private readonly venue: VenueProfile;
  private readonly out: Outbox;
  private readonly members: Members;
  private readonly accounts = new Map<string, Account>();
  /** Only the firms that have set limits. Few do, so the lookup stays cheap for everyone else's orders. */
  private readonly limited = new Map<string, Account>();

  constructor(out: Outbox, members: Members, facts: FactReader, venue: VenueProfile) {
    this.venue = venue;
    this.out = out;
    this.members = members;
    for (const fact of facts('firmLimits')) this.index({ ...fact });
  }

  summary(firm: string): FirmLimitsFact {
    return { firm, limits: {}, qty: 0, notional: 0, ...this.accounts.get(firm) };
  }

  set(command: OptionalLimitsCommand): void {
    const { firm, orderQty, dailyQty, orderNotional, dailyNotional } = command;
    if (!this.venue.hasOptionalLimits)
      throw notOnVenue(this.venue.id, 'optional limits on quantity or notional value');
    this.members.firm(firm);
    const limits = { orderQty, dailyQty, orderNotional, dailyNotional };
    for (const key of Object.keys(limits) as (keyof OptionalLimits)[])
      requireWithin(OPTIONAL_LIMIT_BOUNDS[key], limits[key], key);
    this.save(this.index({ ...this.summary(firm), limits }));
    this.out.emit({ type: 'riskSetting', at: this.out.now, setting: command });
  }

  /** Rejects an order that is over a per-order limit (§28(d)), or a Market Order under a notional limit (§28(e)). */
  orderRejection(order: OrderTerms, firm: string): Reason | undefined {
    const limits = this.limitedAccount(order, firm)?.limits;
    if (!limits) return undefined;
    if (order.price === undefined && (limits.orderNotional ?? limits.dailyNotional) !== undefined)
      return NO_MARKET_ORDERS;
    return (
      exceeds(limits, 'orderQty', order.qty, '(d)') ??
      exceeds(limits, 'orderNotional', notionalOf(order), '(d)')
    );
  }

  /** Rejects an order once earlier orders have taken the day's total past its limit (§28(c)). */
  dailyRejection(order: OrderTerms, firm: string): Reason | undefined {
    const account = this.limitedAccount(order, firm);
    if (!account) return undefined;
    const { limits, qty, notional } = account;
    return exceeds(limits, 'dailyQty', qty, '(c)') ?? exceeds(limits, 'dailyNotional', notional, '(c)');
  }

  /** Totals are of what was entered, so a cancel gives nothing back, and a replacement adds only its increase. */
  count(order: OrderTerms, firm: string, replaced: OrderTerms | undefined): void {
    if (order.port !== 'fix') return;
    const account = this.accounts.get(firm) ?? this.index(this.summary(firm));
    const qty = order.qty - (replaced?.qty ?? 0);
    const notional = notionalOf(order) - (replaced ? notionalOf(replaced) : 0);
    if (qty > 0) account.qty += qty;
    if (notional > 0) account.notional = capped(account.notional + notional);
    this.save(account);
  }

  beginDay(): void {
    for (const [firm, account] of this.accounts) {
      Object.assign(account, { qty: 0, notional: 0 });
      this.out.save('firmLimits', firm, this.limited.has(firm) ? { ...account } : undefined);
    }
  }

  private limitedAccount(order: OrderTerms, firm: string): Account | undefined {
    return this.limited.size > 0 && order.port === 'fix' ? this.limited.get(firm) : undefined;
  }

  private index(account: Account): Account {
    this.accounts.set(account.firm, account);
    if (Object.values(account.limits).some((limit) => limit !== undefined))
      this.limited.set(account.firm, account);
    else this.limited.delete(account.firm);
    return account;
  }

  private save(account: Account): void {
    if (this.out.keepsFacts) this.out.save('firmLimits', account.firm, { ...account });
  }
}
