/** Expectations about trades, and the positions that they add up to. */
import {
  DEFAULT_AWAY_MARKET,
  fields,
  formatPrice,
  type Price,
  type SeriesName,
  type TradeEvent,
  type TradeParty,
} from '../../../../engine/index.ts';
import type { YamlNode } from '../../../files/yaml-node.ts';
import { equals, keyedEntries, listed, requireChecks, type Expectation } from './check.ts';
import type { Scope } from './scope.ts';

interface Trade {
  readonly series: SeriesName;
  readonly price: Price;
  readonly qty: number;
  readonly buy: string;
  readonly sell: string;
}

export const trades: Expectation = (node, scope) => {
  const expected = node.oneOrMore().map((entry) => readTrade(entry, scope));
  return [
    equals(node, 'trades', summarize(expected), ({ ledger }) => summarize(ledger.takeTrades().map(tradeOf))),
  ];
};

function readTrade(entry: YamlNode, scope: Scope): Trade {
  const { series } = entry.keys(['series', 'buy', 'sell', 'qty', 'price']);
  return {
    series: scope.instrument(series, entry),
    buy: readParty(entry.require('buy'), scope),
    sell: readParty(entry.require('sell'), scope),
    qty: entry.require('qty').read(fields.quantity),
    price: entry.require('price').read(fields.dollars),
  };
}

function readParty(node: YamlNode, scope: Scope): string {
  const name = node.read(fields.clientId);
  if (scope.hasOrder(name)) return name;
  const member = name.toUpperCase();
  if (member === DEFAULT_AWAY_MARKET || scope.has('user', member)) return member;
  return node.fail(`${fields.quoteValue(name)} is neither a user nor an order of a step above.`);
}

/** Every away market is `AWAY`. */
function tradeOf({ series, price, qty, buy, sell, away }: TradeEvent): Trade {
  const name = ({ id, user }: TradeParty): string => id ?? (away === undefined ? user : DEFAULT_AWAY_MARKET);
  return { series, price, qty, buy: name(buy), sell: name(sell) };
}

/** One line for each series, price, buyer and seller, in an order that does not depend on the input's. */
function summarize(all: readonly Trade[]): string {
  const sums = new Map<string, Trade>();
  for (const trade of all) {
    const key = [trade.series, trade.price, trade.buy, trade.sell].join('\n');
    sums.set(key, { ...trade, qty: trade.qty + (sums.get(key)?.qty ?? 0) });
  }
  const lines = [...sums]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(
      ([, { series, price, qty, buy, sell }]) =>
        `${buy} buys ${qty} from ${sell} at ${formatPrice(price)} in ${series}`,
    );
  return listed(lines);
}

const signedQuantity = fields.field('a whole number, negative for a short position', (text) => {
  const size = fields.wholeNumber.safeParse(text.replace(/^[+-]/, '')).data;
  return size !== undefined && text.startsWith('-') ? -size : size;
});

export const positions: Expectation = (node, scope) =>
  keyedEntries(node).flatMap(([holder, holdings]) => {
    const user = scope.member('user', holder);
    const checks = keyedEntries(holdings).map(([named, qty]) => {
      const series = scope.instrument(named, holdings);
      const subject = `position of ${user} in ${series}`;
      return equals(qty, subject, qty.read(signedQuantity), ({ ledger }) => ledger.position(user, series));
    });
    return requireChecks(holdings, checks);
  });
