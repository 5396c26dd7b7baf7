/** Order terms that one venue offers and the other does not. */
import { cite, type FixedRule, type ParagraphOf } from '../../model/citations.ts';
import type { OrderTerms } from '../../model/order-terms.ts';
import type { User } from '../../model/participants.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { TradingRules } from '../../venue/trading-rules.ts';

const combination = (paragraph: ParagraphOf<'Options 3 §7', FixedRule>, text: string): Reason =>
  reason('combination', `Options 3 §7${paragraph}`, text);

const STOPPED_OUTSIDE_AUCTION = combination(
  '(b)(6)',
  'A Stopped Order trades only as a cross, in the Facilitation or the Solicited Order Mechanism on MRX.',
);
const NO_SWEEP_ORDERS = combination(
  ', Supp. .04',
  'This exchange has no Sweep Order. To reach away markets, route with FIND or SRCH.',
);
const FIXED_REFRESH = combination(
  '(g)(4)',
  'Here a Reserve Order refreshes to its displayed size after every execution, so it takes no other refresh instruction.',
);
const MAKER_DIRECTS = reason(
  'role',
  'Options 3 §10, Supp. .03',
  'Only an Electronic Access Member may name a Preferred Market Maker.',
);

export function venueTermsRejection(order: OrderTerms, user: User, rules: TradingRules): Reason | undefined {
  if (order.stopped && !order.mechanism) return STOPPED_OUTSIDE_AUCTION;
  if (order.route === 'sweep') {
    const rejection = rules.routes.includes('sweep') ? sweepOrderRejection(order) : NO_SWEEP_ORDERS;
    if (rejection) return rejection;
  }
  if (!rules.offersRefreshChoices && (order.refresh === 'exhausted' || order.refreshRange))
    return FIXED_REFRESH;
  if (!rules.makersDirectOrders && order.directed !== undefined && user.role === 'market-maker')
    return MAKER_DIRECTS;
  return rules.timesInForceNeedLimit && order.price === undefined ? unpricedRejection(order) : undefined;
}

function sweepOrderRejection({ price, tif, aon, iso }: OrderTerms): Reason | undefined {
  if (price === undefined) return combination('(s)', 'A Sweep Order needs a limit price.');
  if (tif !== 'ioc')
    return combination('(s)', 'A Sweep Order never rests, so it must be Immediate-or-Cancel.');
  if (!aon && !iso) return undefined;
  return combination(
    '(s)',
    'A Sweep Order routes, so it cannot be All-or-None or an Intermarket Sweep Order.',
  );
}

/** Only MRX makes these times in force kinds of Limit Order. */
function unpricedRejection({ tif, aon, legs }: OrderTerms): Reason | undefined {
  if (tif === 'opg') {
    const rule = legs ? 'Options 3 §14(b)(10)' : cite('mrx', 'Options 3 §7, Supp. .02(e)');
    return reason('combination', rule, 'An Opening Only order needs a limit price.');
  }
  if (legs) return undefined;
  if (tif === 'gtd')
    return reason(
      'combination',
      cite('mrx', 'Options 3 §7, Supp. .02(c)'),
      'A Good-Till-Date order needs a limit price.',
    );
  if (tif !== 'ioc' || aon) return undefined;
  return reason(
    'needs-limit',
    cite('mrx', 'Options 3 §7, Supp. .02(d)'),
    'An Immediate-or-Cancel Order needs a limit price, unless it is All-or-None.',
  );
}
