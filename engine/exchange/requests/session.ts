/** Market Operations' requests about the trading day. */
import { COMPLEX_ALLOCATIONS } from '../../model/complex.ts';
import { LULD_STATES } from '../../model/option-class.ts';
import * as f from './fields.ts';
import { plain } from './trading.ts';

const scope = { class: f.classSymbol.optional(), series: f.series.optional() };
const election = f.flag.optional();

export const sessionRequests = {
  halt: plain('halt', scope),
  resume: plain('resume', scope),
  luld: plain('luld', { class: f.classSymbol, state: f.oneOf(LULD_STATES) }),
  fastMarket: plain('fastMarket', { class: f.classSymbol, fast: f.flag.default(true) }),
  shortSaleTest: plain('shortSaleTest', { class: f.classSymbol, on: f.flag.default(true) }),
  complexClass: plain('complexClass', {
    class: f.classSymbol,
    allocation: f.oneOf(COMPLEX_ALLOCATIONS).optional(),
    maxLegs: f.wholeNumber.optional(),
    maxLeggingLegs: f.wholeNumber.optional(),
    priceLevels: f.wholeNumber.optional(),
  }),
  corporateAction: plain('corporateAction', { class: f.classSymbol }),
  awayMarket: plain('awayMarket', { market: f.awayMarket, fillPercent: f.wholeNumber }),
  orderHandling: plain('orderHandling', {
    firm: f.memberId,
    cancelMarketOrders: election,
    returnAtRange: election,
    returnUnopened: election,
    stockBrokerage: election,
  }),
};
