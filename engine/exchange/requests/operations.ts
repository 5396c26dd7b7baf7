/** Market Operations' requests. None has `by`. */
import { z } from 'zod';
import { COMPLEX_ALLOCATIONS } from '../../model/complex.ts';
import { INCREMENT_SCHEMES } from '../../model/increments.ts';
import { CLASS_KINDS, CLOSING_TIMES, LULD_STATES } from '../../model/option-class.ts';
import { APPOINTMENTS, ROLES } from '../../model/participants.ts';
import { formatCount } from '../../model/price.ts';
import { isStrike, seriesName, type SeriesName } from '../../model/series.ts';
import type { Settings } from '../../model/settings.ts';
import type { Unit } from '../../venue/bounds.ts';
import { SETTING_BOUNDS, SETTING_KEYS } from '../../venue/settings.ts';
import * as f from './fields.ts';
import { complain } from './read.ts';
import { plain, quoteKeys, quoteList, seriesQuote } from './trading.ts';

const scope = { class: f.classSymbol.optional(), series: f.series.optional() };
const election = f.flag.optional();

/** The requests about the trading day. */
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
  closingOnly: plain('closingOnly', { ...scope, on: f.flag.default(true) }),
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

export const MAX_SERIES_PER_LISTING = 20_000;

const UNIT_FIELDS: Readonly<Record<Unit, f.Field<number, string | number | boolean>>> = {
  contracts: f.wholeNumber,
  count: f.wholeNumber,
  percent: f.wholeNumber,
  dollars: f.dollars,
  duration: f.duration,
  switch: f.field('on or off', (text) =>
    /^(on|true|yes)$/i.test(text) ? 1 : /^(off|false|no)$/i.test(text) ? 0 : undefined,
  ),
};

const settingFields = Object.fromEntries(
  SETTING_KEYS.map((key) => [key, UNIT_FIELDS[SETTING_BOUNDS[key].unit].optional()]),
) as Record<keyof Settings, z.ZodOptional<(typeof UNIT_FIELDS)[Unit]>>;

const listClass = z
  .strictObject({
    symbol: f.classSymbol,
    name: f.displayName.optional(),
    kind: f.oneOf(CLASS_KINDS).default('equity'),
    increments: f.oneOf(INCREMENT_SCHEMES).optional(),
    closes: f.oneOf(CLOSING_TIMES).optional(),
    maxQuoteWidth: f.price.optional(),
  })
  .transform(({ symbol, kind, name = symbol, increments, closes, maxQuoteWidth }) => ({
    type: 'listClass' as const,
    symbol,
    name,
    kind,
    increments: increments ?? (kind === 'currency' ? 'all-penny' : 'standard'),
    closes: closes ?? (kind === 'etf' || kind === 'index' ? '16:15' : '16:00'),
    maxQuoteWidth,
  }));

/** Takes series by name, or a call and a put for every pairing of `expirations` and `strikes`, or both. */
const listSeries = z
  .strictObject({
    class: f.classSymbol,
    series: f.listOf(f.series, MAX_SERIES_PER_LISTING).optional(),
    root: f.classSymbol.optional(),
    expirations: f.listOf(f.date, 200).optional(),
    strikes: f.listOf(f.price, 2000).optional(),
  })
  .transform(({ class: symbol, series = [], root = symbol, expirations = [], strikes = [] }, context) => {
    const count = series.length + 2 * expirations.length * strikes.length;
    if (count === 0 || (expirations.length === 0) !== (strikes.length === 0)) {
      return complain(context, 'Give "series", or both "expirations" and "strikes".', 'series');
    }
    if (count > MAX_SERIES_PER_LISTING) {
      return complain(
        context,
        `List at most ${formatCount(MAX_SERIES_PER_LISTING)} series at a time.`,
        'strikes',
      );
    }
    if (!strikes.every(isStrike)) return complain(context, 'A strike has at most three decimals.', 'strikes');
    const grid: SeriesName[] = expirations.flatMap((expiration) =>
      strikes.flatMap((strike) =>
        (['C', 'P'] as const).map((right) => seriesName({ root, expiration, strike, right })),
      ),
    );
    return { type: 'listSeries', class: symbol, series: [...series, ...grid] } as const;
  });

export const operationsRequests = {
  reenable: z
    .strictObject({ user: f.memberId.optional(), firm: f.memberId.optional() })
    .transform(({ user, firm }, context) =>
      (user === undefined) === (firm === undefined)
        ? complain(context, 'Name either a "user" or a "firm".', 'user')
        : ({ type: 'reenable', user, firm } as const),
    ),
  away: z
    .strictObject({ market: f.awayMarket, ...quoteKeys })
    .transform(
      ({ market, ...quote }) => ({ type: 'awayQuotes', market, quotes: [seriesQuote(quote)] }) as const,
    ),
  awayQuotes: plain('awayQuotes', { market: f.awayMarket, quotes: quoteList }),
  underlying: plain('underlying', { class: f.classSymbol, bid: f.price, ask: f.price }),
  firm: z
    .strictObject({
      id: f.memberId,
      name: f.displayName.optional(),
      occ: f.occNumber.optional(),
      clearingMember: f.memberId.optional(),
      clearingNotices: f.flag.optional(),
    })
    .transform((firm) => ({ type: 'firm', ...firm, name: firm.name ?? firm.id }) as const),
  user: plain('user', {
    id: f.memberId,
    firm: f.memberId,
    role: f.oneOf(ROLES).default('order-entry'),
    account: f.memberId.optional(),
  }),
  appoint: plain('appoint', {
    firm: f.memberId,
    class: f.classSymbol,
    as: f.oneOf([...APPOINTMENTS, 'none']),
  }),
  listClass,
  listSeries,
  settings: plain('settings', settingFields),
};
