/** What the Exchange has determined for each class's FLEX Options. */
import type { FactReader } from '../../model/facts.ts';
import { flexReason, type FlexClassCommand, type FlexClassTerms } from '../../model/flex.ts';
import type { Outbox } from '../../model/outbox.ts';
import { formatCount } from '../../model/price.ts';
import { Refusal } from '../../model/reason.ts';
import { requireSize } from '../../model/well-formed.ts';
import type { Listings } from '../../venue/listings.ts';

const MARKET_INDEX_LIMIT = 200_000;
/** §34(i)(2): the three tiers for an industry index, and the limit for a market index. */
export const INDEX_LIMITS: readonly number[] = [36_000, 48_000, 60_000, MARKET_INDEX_LIMIT];
const STANDARD_LIMIT = 250_000;
const MOST_CASH_SETTLED = 50;
const BITCOIN_FUNDS: readonly string[] = ['IBIT', 'FBTC', 'ARKB', 'GBTC', 'BTC', 'BITB'];

function forbid(field: string, paragraph: string, text: string): never {
  throw new Refusal({ ...flexReason('flex-class', paragraph, text), field });
}

export class FlexClasses {
  private readonly out: Outbox;
  private readonly listings: Listings;
  private readonly determined = new Map<string, FlexClassTerms>();

  constructor(out: Outbox, listings: Listings, facts: FactReader) {
    this.out = out;
    this.listings = listings;
    for (const terms of facts('flexClass')) this.determined.set(terms.class, terms);
  }

  of(symbol: string): FlexClassTerms {
    return (
      this.determined.get(symbol) ?? {
        class: symbol,
        authorized: !BITCOIN_FUNDS.includes(symbol),
        cashSettled: false,
        standardLimit: STANDARD_LIMIT,
        indexLimit: MARKET_INDEX_LIMIT,
      }
    );
  }

  change(command: FlexClassCommand): void {
    const { symbol, kind } = this.listings.class(command.class).definition;
    const was = this.of(symbol);
    const {
      authorized = was.authorized,
      cashSettled = was.cashSettled,
      standardLimit = was.standardLimit,
      indexLimit = was.indexLimit,
    } = command;
    requireSize(standardLimit, 'standardLimit');
    if (authorized && BITCOIN_FUNDS.includes(symbol))
      forbid('authorized', '(e)', `${symbol} is one of the bitcoin funds that may have no FLEX Options.`);
    if (cashSettled && kind !== 'etf')
      forbid(
        'cashSettled',
        '(f)(6)(A)(2)',
        `Only an ETF can qualify to settle in cash, and ${symbol} is not one.`,
      );
    const inCash = [...this.determined.values()].filter((each) => each.cashSettled).length;
    if (cashSettled && !was.cashSettled && inCash >= MOST_CASH_SETTLED)
      forbid('cashSettled', '(f)(6)(A)(2)(a)', `At most ${MOST_CASH_SETTLED} ETFs may settle in cash.`);
    if (command.indexLimit !== undefined && (kind !== 'index' || !INDEX_LIMITS.includes(indexLimit))) {
      const limits = INDEX_LIMITS.map(formatCount).join(' or ');
      forbid('indexLimit', '(i)(2)', `Only an index has a separate limit, which is ${limits}.`);
    }
    const terms = { class: symbol, authorized, cashSettled, standardLimit, indexLimit };
    this.determined.set(symbol, terms);
    this.out.save('flexClass', symbol, terms);
    this.out.emit({ type: 'flexClass', at: this.out.now, terms });
  }
}
