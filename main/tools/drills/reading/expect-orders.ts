/** Expectations about what became of orders and quotes. */
import { averagePrice, fields, formatPrice, POSITION_EFFECTS } from '../../../../engine/index.ts';
import type { YamlNode } from '../../../files/yaml-node.ts';
import { describeProblem, type Check, type Evidence } from '../drill.ts';
import type { OrderOutcome } from '../ledger.ts';
import { checkThat, cites, equals, keyedEntries, NONE, requireChecks, type Expectation } from './check.ts';

interface NamedOrder {
  readonly user: string;
  readonly id: string;
}

type Property = (node: YamlNode, subject: string, order: NamedOrder) => Check;

const NEVER_ENTERED = 'no such order: its step was refused';
const status = fields.oneOf(['open', 'filled', 'cancelled', 'expired', 'rejected']);

function property(
  expected: fields.Field<string | number, unknown>,
  observe: (order: OrderOutcome & NamedOrder, inspect: Evidence['inspect']) => string | number,
): Property {
  return (node, subject, order) =>
    equals(node, subject, node.read(expected), ({ ledger, inspect }) => {
      const outcome = ledger.order(order.user, order.id);
      return outcome ? observe({ ...outcome, ...order }, inspect) : NEVER_ENTERED;
    });
}

/** A wrong status comes with its reason, which is usually the reader's next question. */
const statusWithReason: Property = (node, subject, order) => {
  const check = property(status, (outcome) => outcome.status)(node, subject, order);
  return checkThat(node, subject, check.expected, (evidence) => {
    const failure = check.test(evidence);
    const reasons = evidence.ledger.order(order.user, order.id)?.reasons ?? [];
    return failure && [failure.actual, ...reasons.map(describeProblem)].join('\n');
  });
};

/** One value, or a list where the order's fills clear in more than one way. */
function clearsUnder(
  key: 'occ' | 'cmta' | 'subAccount' | 'position',
  field: fields.Field<string, unknown>,
): Property {
  const listed = (values: readonly string[]): string => [...new Set(values)].sort().join(', ');
  return (node, subject, { user, id }) =>
    equals(
      node,
      subject,
      listed(node.oneOrMore().map((each) => each.read(field))),
      ({ ledger }) => listed(ledger.clearing(user, id).map((record) => record[key] ?? NONE)) || 'no fills',
    );
}

const PROPERTIES: Readonly<Record<string, Property>> = {
  status: statusWithReason,
  filled: property(fields.wholeNumber, ({ filled }) => filled),
  leaves: property(fields.wholeNumber, ({ leaves }) => leaves),
  displayed: property(
    fields.wholeNumber,
    ({ user, id }, inspect) => inspect.openOrder(user, id)?.displayed ?? 0,
  ),
  avgPrice: property(fields.netPrice.transform(formatPrice), ({ premium, filled }) => {
    const average = averagePrice(premium, filled);
    return average === undefined ? NONE : formatPrice(average);
  }),
  occ: clearsUnder('occ', fields.occNumber),
  cmta: clearsUnder('cmta', fields.occNumber),
  subAccount: clearsUnder('subAccount', fields.memberId),
  position: clearsUnder('position', fields.oneOf(POSITION_EFFECTS)),
  rule: (node, subject, { user, id }) =>
    cites(node, subject, ({ ledger }) => ledger.order(user, id)?.reasons ?? []),
};

export const orders: Expectation = (node, scope) =>
  keyedEntries(node).flatMap(([key, entry]) => {
    const id = key.read(fields.clientId);
    const order = { id, user: scope.ownerOf(id, key) };
    const given = entry.keys(Object.keys(PROPERTIES));
    if (given.status?.read(status) === 'rejected') scope.expectRejection(id);
    const checks = Object.entries(given).map(
      ([name, value]) => value && PROPERTIES[name]?.(value, `${name} of order ${id}`, order),
    );
    return requireChecks(entry, checks);
  });

const quoteStatus = fields.oneOf(['accepted', 'rejected']);

/** The fate of the latest quote that a badge sent in a series. */
export const quotes: Expectation = (node, scope) =>
  node.oneOrMore().flatMap((entry) => {
    const { series: named, status, rule } = entry.keys(['by', 'series', 'status', 'rule']);
    const user = scope.member('user', entry.require('by'));
    const series = scope.series(named, entry);
    const quote = `${user}'s quote in ${series}`;
    return requireChecks(entry, [
      status &&
        equals(
          status,
          `status of ${quote}`,
          status.read(quoteStatus),
          ({ ledger }) => ledger.quote(user, series)?.status ?? NONE,
        ),
      rule && cites(rule, `rule of ${quote}`, ({ ledger }) => ledger.quote(user, series)?.reasons ?? []),
    ]);
  });
