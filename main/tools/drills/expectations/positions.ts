import { fields } from '../../../../engine/index.ts';
import { equals, keyedEntries, requireChecks, type Expectation } from './check.ts';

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
