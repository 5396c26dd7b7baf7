/** Which order types, times in force, ports and roles go together. None of this depends on the market. */
import { isImmediate, type OrderTerms } from '../../model/order-terms.ts';
import type { User } from '../../model/participants.ts';
import { formatCount } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import { TRADING_RULES, type TradingRules } from '../../venue/trading-rules.ts';

const SECTION = 'Options 3 §7';

const combination = (paragraph: string, text: string): Reason =>
  reason('combination', SECTION + paragraph, text);
const wrongPort = (paragraph: string, text: string): Reason => reason('port', SECTION + paragraph, text);

export function combinationRejection(
  order: OrderTerms,
  user: User,
  rules: TradingRules = TRADING_RULES.phlx,
): Reason | undefined {
  return (
    roleRejection(order, user) ??
    timeInForceRejection(order) ??
    stopRejection(order) ??
    reserveRejection(order) ??
    addLiquidityRejection(order) ??
    openingOnlyRejection(order) ??
    complexOnlyRejection(order) ??
    portRejection(order, user, rules)
  );
}

function roleRejection({ capacity, display }: OrderTerms, user: User): Reason | undefined {
  const isBadge = user.role === 'market-maker';
  if (isBadge !== (capacity === 'market-maker')) {
    const text = isBadge
      ? `${user.id} is a Market Maker's badge, which trades only in the Market Maker capacity.`
      : `Only a Market Maker's badge may use the Market Maker capacity, and ${user.id} is not one.`;
    return reason('capacity', 'Options 1 §1(b)(29)', text);
  }
  if (isBadge && display !== undefined) {
    return reason('role', 'Options 2 §6(a)', 'A Market Maker may not enter a Reserve Order.');
  }
  return undefined;
}

function timeInForceRejection({ tif, until, price, aon, iso }: OrderTerms): Reason | undefined {
  if (iso && price === undefined)
    return combination('(b)(3)', 'An Intermarket Sweep Order needs a limit price.');
  if (iso && tif !== 'ioc') {
    return combination('(b)(3)', 'An Intermarket Sweep Order must be Immediate-or-Cancel.');
  }
  if (aon && tif !== 'ioc') return combination('(c)', 'An All-or-None Order must be Immediate-or-Cancel.');
  if (tif === 'fok' && price === undefined) {
    return combination(
      '(b)(2)',
      'A Fill-or-Kill Order needs a limit price. A Market Order can be All-or-None.',
    );
  }
  if ((tif === 'gtd') !== (until !== undefined)) {
    const text =
      tif === 'gtd' ? 'A Good-Till-Date order needs its date.' : 'Only a Good-Till-Date order has a date.';
    return combination(', Supp. .02(c)', text);
  }
  return undefined;
}

function stopParagraph(order: OrderTerms): string {
  return order.price === undefined ? '(d)' : '(e)';
}

export function stopRule(order: OrderTerms): string {
  return SECTION + stopParagraph(order);
}

function stopRejection(order: OrderTerms): Reason | undefined {
  if (order.stop === undefined || !isImmediate(order.tif)) return undefined;
  const text = 'A stop waits to be elected, so it cannot be Immediate-or-Cancel or Fill-or-Kill.';
  return combination(stopParagraph(order), text);
}

function reserveRejection({ display, refresh, refreshRange, price, tif }: OrderTerms): Reason | undefined {
  if (display === undefined) {
    if (refresh === undefined && refreshRange === undefined) return undefined;
    return combination('(g)(4)', 'Refresh instructions need a displayed size, which makes a Reserve Order.');
  }
  if (price === undefined) return combination('(g)', 'A Reserve Order needs a limit price.');
  if (isImmediate(tif)) {
    return combination(
      '(g)',
      'A Reserve Order rests on the book, so it cannot be Immediate-or-Cancel or Fill-or-Kill.',
    );
  }
  if (refreshRange && refreshRange.min > refreshRange.max) {
    const { min, max } = refreshRange;
    return combination(
      '(g)(4)',
      `The refresh range runs backwards, from ${formatCount(min)} to ${formatCount(max)}.`,
    );
  }
  return undefined;
}

/** Checked on entry only: a replace may shrink the order until nothing is left in reserve. */
export function emptyReserveRejection({ display, qty }: OrderTerms): Reason | undefined {
  if (display === undefined || display < qty) return undefined;
  const text = `Displaying ${formatCount(display)} of ${formatCount(qty)} contracts leaves nothing in reserve.`;
  return combination('(g)', text);
}

function addLiquidityRejection({ addLiquidity, price, stop, tif }: OrderTerms): Reason | undefined {
  if (addLiquidity === undefined) return undefined;
  if (price === undefined || stop !== undefined) {
    return combination('(n)', 'An Add Liquidity Order is a Limit Order: it needs a limit price and no stop.');
  }
  if (!isImmediate(tif)) return undefined;
  const text =
    'An Add Liquidity Order trades only once displayed, so it cannot be Immediate-or-Cancel or Fill-or-Kill.';
  return combination('(n)', text);
}

function openingOnlyRejection({
  sweep,
  tif,
  port,
  price,
  stop,
  addLiquidity,
}: OrderTerms): Reason | undefined {
  if (sweep && (tif !== 'opg' || port !== 'sqf' || price === undefined)) {
    return combination(
      '(u)',
      'An Opening Sweep is a priced, Opening Only order that a Market Maker sends through SQF.',
    );
  }
  if (tif !== 'opg' || (stop === undefined && addLiquidity === undefined)) return undefined;
  const text =
    'An Opening Only order trades in the opening, in which stops and Add Liquidity Orders take no part.';
  return combination(', Supp. .02(e)', text);
}

function complexOnlyRejection({ legs, exposure, dntt, marking }: OrderTerms): Reason | undefined {
  if (legs !== undefined || (exposure === undefined && !dntt && marking === undefined)) return undefined;
  return reason(
    'combination',
    'Options 3 §14(b)',
    'Exposure, Do-Not-Trade-Through and stock marking are for Complex Orders only.',
  );
}

function fixOnlyRejection(order: OrderTerms): Reason | undefined {
  const { tif } = order;
  if (order.stop !== undefined)
    return wrongPort(stopParagraph(order), 'A stop may be entered only through FIX.');
  if (tif === 'gtc')
    return wrongPort(', Supp. .02(b)', 'A Good-Till-Canceled order may be entered only through FIX.');
  if (tif === 'gtd')
    return wrongPort(', Supp. .02(c)', 'A Good-Till-Date order may be entered only through FIX.');
  if ((order.route ?? 'dnr') !== 'dnr')
    return wrongPort(', Supp. .04', 'A routable order may be entered only through FIX.');
  return undefined;
}

function portRejection(order: OrderTerms, user: User, rules: TradingRules): Reason | undefined {
  const { port, tif } = order;
  if (port === 'fix') return undefined;
  const fixOnly = rules.keepsOrdersToFix ? fixOnlyRejection(order) : undefined;
  if (fixOnly || port === 'otto') return fixOnly;
  if (user.role !== 'market-maker') {
    return wrongPort(
      ', Supp. .03(C)',
      `SQF is for Market Makers, and ${user.id} is not a Market Maker's badge.`,
    );
  }
  if (order.route === 'sweep')
    return wrongPort(', Supp. .03(C)', 'A Sweep Order may be entered only through FIX or OTTO.');
  return tif === 'ioc' || order.sweep
    ? undefined
    : wrongPort(', Supp. .03(C)', 'An order through SQF must be Immediate-or-Cancel, or an Opening Sweep.');
}
