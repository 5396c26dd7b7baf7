/**
 * The correctable trades as facts. A trade is a fact of its own at first. Each hundred then become one page, a tenth of
 * their size, so that a restart on a busy day has little to read. One that is not plain keeps its own fact too.
 */
import { assert } from '../model/assert.ts';
import type {
  CorrectableParty,
  CorrectableTrade,
  PackedParty,
  PackedTrade,
  TradePage,
} from '../model/corrections.ts';
import type { FactReader } from '../model/facts.ts';
import { ensure } from '../model/maps.ts';
import type { Outbox } from '../model/outbox.ts';
import { isPlainTrade } from './trade-columns.ts';

const TRADES_A_PAGE = 100;

/** Lists each distinct value once. */
class Distinct<Value> {
  readonly values: Value[] = [];
  private readonly indexes = new Map<string, number>();

  indexOf(value: Value): number {
    return ensure(this.indexes, JSON.stringify(value), () => this.values.push(value) - 1);
  }
}

function pack(first: CorrectableTrade, trades: readonly CorrectableTrade[]): TradePage {
  const traders = new Distinct<TradePage['traders'][number]>();
  const settings = new Distinct<TradePage['settings'][number]>();
  const packParty = (party: CorrectableParty | undefined): PackedParty | null => {
    if (!party) return null;
    const { user, firm, capacity, clearing, orderId = null, id = null, limit = null } = party;
    return [traders.indexOf({ user, firm, capacity, clearing }), orderId, id, limit];
  };
  const rows = trades.map(({ at, series, qty, price, buy, sell, market }): PackedTrade => {
    const { bid = null, ask = null, ...rest } = market;
    const setting = settings.indexOf(rest);
    return [at - first.at, series, qty, price, packParty(buy), packParty(sell), setting, bid, ask];
  });
  return {
    firstId: first.tradeId,
    firstAt: first.at,
    traders: traders.values,
    settings: settings.values,
    rows,
  };
}

function unpackParty({ traders }: TradePage, packed: PackedParty | null): CorrectableParty | undefined {
  if (!packed) return undefined;
  const trader = traders[packed[0]];
  assert(trader, 'a page of trades lacks a party');
  const { user, firm, capacity, clearing } = trader;
  const [orderId, id, limit] = [packed[1] ?? undefined, packed[2] ?? undefined, packed[3] ?? undefined];
  return { user, firm, capacity, orderId, id, limit, clearing };
}

function unpack(page: TradePage): CorrectableTrade[] {
  return page.rows.map(([elapsed, series, qty, price, buy, sell, index, bid, ask], row) => {
    const setting = page.settings[index];
    assert(setting, 'a page of trades lacks a market');
    const { class: symbol, quotes, wasNarrow, opening, luld, underlying, onFloor } = setting;
    return {
      tradeId: page.firstId + row,
      at: page.firstAt + elapsed,
      series,
      qty,
      price,
      buy: unpackParty(page, buy),
      sell: unpackParty(page, sell),
      market: {
        class: symbol,
        bid: bid ?? undefined,
        ask: ask ?? undefined,
        quotes,
        wasNarrow,
        opening,
        luld,
        underlying,
        ...(onFloor && { onFloor }),
      },
    };
  });
}

export class TradePages {
  private readonly out: Outbox;
  private pageIds: number[] = [];
  /** The trades since the last page, by id. */
  private readonly unpaged = new Map<number, CorrectableTrade>();
  private readonly withOwnFact = new Set<number>();

  constructor(out: Outbox) {
    this.out = out;
  }

  /** The stored trades, in order of their ids. */
  *restore(facts: FactReader): Generator<CorrectableTrade> {
    const own = new Map(facts('trade').map((trade) => [trade.tradeId, trade]));
    let nextId = 0;
    for (const page of facts('tradePage').toSorted((a, b) => a.firstId - b.firstId)) {
      this.pageIds.push(page.firstId);
      nextId = page.firstId + page.rows.length;
      for (const trade of unpack(page)) yield own.get(trade.tradeId) ?? trade;
    }
    for (const [id, trade] of [...own].sort(([a], [b]) => a - b)) {
      this.withOwnFact.add(id);
      if (id < nextId) continue;
      this.unpaged.set(id, trade);
      yield trade;
    }
  }

  add(trade: CorrectableTrade): void {
    if (this.unpaged.size >= TRADES_A_PAGE) this.turnPage();
    this.unpaged.set(trade.tradeId, trade);
    this.save(trade);
  }

  revise(trade: CorrectableTrade): void {
    if (this.unpaged.has(trade.tradeId)) this.unpaged.set(trade.tradeId, trade);
    this.save(trade);
  }

  clear(): void {
    for (const id of this.pageIds) this.out.save('tradePage', String(id), undefined);
    for (const id of this.withOwnFact) this.forget(id);
    this.pageIds = [];
    this.unpaged.clear();
  }

  private turnPage(): void {
    const trades = [...this.unpaged.values()];
    const [first] = trades;
    assert(first, 'a page of trades is empty');
    this.pageIds.push(first.tradeId);
    this.out.save('tradePage', String(first.tradeId), pack(first, trades));
    for (const { tradeId } of trades.filter(isPlainTrade)) this.forget(tradeId);
    this.unpaged.clear();
  }

  private save(trade: CorrectableTrade): void {
    this.withOwnFact.add(trade.tradeId);
    this.out.save('trade', String(trade.tradeId), trade);
  }

  private forget(tradeId: number): void {
    this.withOwnFact.delete(tradeId);
    this.out.save('trade', String(tradeId), undefined);
  }
}
