import { cite } from '../../model/citations.ts';
import type { ExchangeEvent, PostedEvent, SettingsEvent, TradeParty } from '../../model/events.ts';
import { isFlexEvent } from '../../model/flex.ts';
import type { Established, SeriesMarket, SnapshotEvent } from '../../model/floor.ts';
import type { OrderTerms } from '../../model/order-terms.ts';
import {
  formatCount as n,
  formatPrice,
  formatSizedPrice,
  quoteWord,
  type Price,
  type TwoSided,
} from '../../model/price.ts';
import { isStagingEvent } from '../../model/staging.ts';
import { VENUE_WORDS, type Venue } from '../../model/venues.ts';
import { formatInUnit } from '../../venue/bounds.ts';
import { VENUE_SETTINGS } from '../../venue/settings.ts';
import { explainAllocationOn } from './allocation.ts';
import { describeAuctionEvent } from './auctions.ts';
import { describeClearingEvent } from './clearing.ts';
import { describeComplexEvent } from './complex.ts';
import { describeFlexEvent } from './flex.ts';
import * as labels from './labels.ts';
import { describeConnection, describeRiskSettingOn, type Description } from './risk.ts';
import { describeSessionEvent } from './session.ts';
import { describeStagingEvent } from './staging.ts';
import { VENUE_LABELS } from './venue-words.ts';

const priced = (price: Price | undefined): string => (price === undefined ? 'none' : formatPrice(price));

function established(best: Established | undefined): string {
  return priced(best?.price) + (best?.customers ? ` (${n(best.customers)} for Public Customers)` : '');
}

function marketText({ series, book, away }: SeriesMarket): string {
  return `${series}: ${established(book.buy)} × ${established(book.sell)} here, ${priced(away.buy)} × ${priced(away.sell)} away.`;
}

function describeSnapshot({ user, state, snapshot: { market } }: SnapshotEvent): Description {
  const rule = 'Options 8 §28(i)';
  if (state === 'taken')
    return { text: `${user} took a Snapshot. ${market.series.map(marketText).join(' ')}`, rule };
  const ending = { submitted: 'was submitted with a trade', cancelled: 'was cancelled', expired: 'expired' }[
    state
  ];
  return { text: `${user}'s Snapshot of ${market.instrument} ${ending}.`, rule };
}

/** `buy 10 XYZ 2026-03-20 50 C at 1.20 GTC, Public Customer` */
export function describeOrderOn(venue: Venue, order: OrderTerms): string {
  const price =
    order.price === undefined
      ? `at the market${order.stop === undefined ? ',' : ''}`
      : `at ${formatPrice(order.price)}`;
  const stop = order.stop === undefined ? '' : `, stop ${formatPrice(order.stop)},`;
  const tif = labels.TIF_LABELS[order.tif] + (order.until ? ` ${order.until}` : '');
  const rest = [...labels.instructionLabels(order, venue), VENUE_LABELS[venue].capacity[order.capacity]].join(
    ', ',
  );
  return `${order.side} ${n(order.qty)} ${order.legs ? 'of ' : ''}${order.series} ${price}${stop} ${tif}, ${rest}`;
}

/** As `describeOrderOn`, in PHLX's words. */
export function describeOrder(order: OrderTerms): string {
  return describeOrderOn('phlx', order);
}

const named = labels.orderName;
const party = ({ user, id }: TradeParty): string =>
  id === undefined ? `${user}'s quote` : `${user}'s order ${id}`;
const twoSided = ({ bid, ask }: TwoSided): string =>
  `bid ${formatSizedPrice(bid)}, offer ${formatSizedPrice(ask)}`;
const because = (text: string, why: Description): Description => ({
  text: `${text} ${why.text}`,
  rule: why.rule,
});

function posted({ order, price, leaves, displayed, reason, awaitsOpening }: PostedEvent): Description {
  const showing = displayed < leaves ? `, displaying ${n(displayed)}` : '';
  const waiting = awaitsOpening ? ' It waits for the series to open.' : '';
  const text = `${named(order)} rests on the book for ${n(leaves)} at ${formatPrice(price)}${showing}.${waiting}`;
  return reason ? because(text, reason) : { text };
}

function describeSettings(venue: Venue, { settings, changed }: SettingsEvent): string {
  const { bounds } = VENUE_SETTINGS[venue];
  const each = changed.map(
    (key) => `${bounds[key].label}: ${formatInUnit(bounds[key].unit, settings[key])}.`,
  );
  return each.length > 0
    ? `Exchange settings changed. ${each.join(' ')}`
    : 'Exchange settings were confirmed as they are.';
}

/** An event as a sentence for the audit trail, with the paragraph behind it, in the words of the event's venue. */
export function describeEvent(event: ExchangeEvent, venue: Venue = 'phlx'): Description {
  switch (event.type) {
    case 'refused':
      return because(`A request from ${event.user ?? 'Market Operations'} was refused.`, event.problem);
    case 'accepted':
      return { text: `${named(event.order)} was accepted: ${describeOrderOn(venue, event.order)}.` };
    case 'rejected':
      return because(
        `${named(event.order)} was rejected: ${describeOrderOn(venue, event.order)}.`,
        event.reason,
      );
    case 'posted':
      return posted(event);
    case 'elected':
      return because(`${named(event.order)} was elected.`, event.reason);
    case 'replaced': {
      const priority = event.keptPriority ? 'It kept its priority' : 'It lost its priority';
      const text = `${named(event.order)} was replaced: ${describeOrderOn(venue, event.order)}. ${priority}.`;
      return { text, rule: cite(venue, 'Options 3 §7(f)') };
    }
    case 'replaceRejected':
      return because(`A replace of ${event.user}'s order ${event.id} was rejected.`, event.reason);
    case 'cancelled':
      return because(`${named(event.order)} was cancelled with ${n(event.qty)} left.`, event.reason);
    case 'expired':
      return because(`${named(event.order)} expired with ${n(event.qty)} left.`, event.reason);
    case 'trade': {
      const { title, rule } = explainAllocationOn(venue, event);
      const name = (side: TradeParty, awayMarket: string): string =>
        event.away && side.id === undefined ? `${awayMarket} ${event.away}` : party(side);
      const what = `${n(event.qty)} ${event.series} at ${formatPrice(event.price)}`;
      return {
        text: `${name(event.buy, 'Away market')} bought ${what} from ${name(event.sell, 'away market')}${event.opening ? ' at the opening' : ''}. ${title}.`,
        rule,
      };
    }
    case 'quoted':
      return { text: `${event.user} quoted ${event.series}: ${twoSided(event)}.` };
    case 'quoteRejected':
      return because(`${event.user}'s quote in ${event.series} was rejected.`, event.reason);
    case 'quoteRepriced':
      return because(
        `${event.user}'s ${quoteWord(event.side)} in ${event.series} was re-priced.`,
        event.reason,
      );
    case 'quoteCancelled':
      return because(
        `${event.user}'s ${quoteWord(event.side)} in ${event.series} was cancelled.`,
        event.reason,
      );
    case 'purged':
      return because(
        `${event.user}'s quotes in ${n(event.quotes)} ${event.class} series were removed.`,
        event.reason,
      );
    case 'quoting':
      return { text: `${event.user}'s quotes: ${labels.electionLabels(event.elections).join('; ')}.` };
    case 'bbo':
      return { text: `${event.series} is now ${twoSided(event)}.` };
    case 'away':
      return { text: `Away market ${event.market} quotes ${event.series}: ${twoSided(event)}.` };
    case 'underlying':
      return {
        text: `The ${event.class} underlying is ${formatPrice(event.bid)} × ${formatPrice(event.ask)}.`,
      };
    case 'notice':
      return because(`Notice to ${event.to}:`, event);
    case 'tripped':
      return because(
        `A protection tripped for ${event.users.join(', ')}${event.class ? ` in ${event.class}` : ''}.`,
        event.reason,
      );
    case 'reentered': {
      const { cause, class: symbol, reason } = event.lockOut;
      const text = `${event.user}'s ${VENUE_LABELS[venue].lockOut[cause]} lock-out${symbol ? ` in ${symbol}` : ''} has ended.`;
      return { text, rule: reason.rule };
    }
    case 'riskSetting':
      return describeRiskSettingOn(venue, event.setting);
    case 'connection':
      return describeConnection(event.connection);
    case 'state':
      return {
        text: `${event.class} is ${event.state === 'pre-open' ? 'in pre-open' : event.state} on ${event.date}.`,
      };
    case 'firm':
      return {
        text: `${event.firm.id} is a ${VENUE_WORDS[venue].member}: ${event.firm.name}, OCC number ${event.firm.occ ?? 'not set'}.`,
      };
    case 'user':
      return {
        text: `${event.user.firm} has a new user, ${event.user.id}: ${VENUE_LABELS[venue].role[event.user.role]}.`,
      };
    case 'appointed':
      return event.as === 'none'
        ? { text: `${event.firm} has no appointment in ${event.class}.` }
        : {
            text: `${event.firm} is appointed ${VENUE_LABELS[venue].appointment[event.as]} in ${event.class}.`,
          };
    case 'classListed': {
      const { symbol, name, kind, increments } = event.class;
      const terms = `${labels.CLASS_KIND_LABELS[kind]} options in increments of ${labels.INCREMENT_LABELS[increments]}`;
      return { text: `${symbol} (${name}) is listed. ${terms}.` };
    }
    case 'seriesListed':
      return { text: `${n(event.series.length)} ${event.class} series were listed.` };
    case 'seriesExpired':
      return { text: `${n(event.series.length)} ${event.class} series expired.` };
    case 'settings':
      return { text: describeSettings(venue, event) };
    case 'clearingNumber':
    case 'restriction':
    case 'guarantee':
    case 'authorization':
    case 'clearingDefaults':
    case 'customer':
    case 'savedSplit':
    case 'ports':
    case 'allocated':
    case 'reviewed':
    case 'corrected':
      return describeClearingEvent(event);
    case 'auction':
    case 'auctionResult':
      return describeAuctionEvent(event);
    case 'snapshot':
      return describeSnapshot(event);
    case 'complexFill':
    case 'legging':
    case 'exposure':
    case 'exposureBegan':
    case 'exposureEnded':
    case 'complexClass':
      return describeComplexEvent(event);
    default:
      if (isFlexEvent(event)) return describeFlexEvent(event);
      if (isStagingEvent(event)) return describeStagingEvent(event);
      return describeSessionEvent(venue, event);
  }
}
