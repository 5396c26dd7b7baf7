/** Halts (Options 3 §9), Limit and Straddle States (§9(d)), fast markets (§6(c)), closing-only series and corporate actions. */
import { ordersIn } from '../../book/order.ts';
import { byName, type ListedClass, type SeriesBook } from '../../book/series-book.ts';
import { cite } from '../../model/citations.ts';
import type { ShortSaleTestCommand } from '../../model/complex.ts';
import { LULD_STATES, type ClassConditions } from '../../model/option-class.ts';
import type { Outbox } from '../../model/outbox.ts';
import { reason, reasonByVenue, Refusal, refuse } from '../../model/reason.ts';
import type {
  ClosingOnlyCommand,
  CorporateActionCommand,
  FastMarketCommand,
  HaltCommand,
  LuldCommand,
} from '../../model/session-commands.ts';
import { requireOneOf } from '../../model/well-formed.ts';
import type { Elections } from '../../venue/elections.ts';
import type { Listings } from '../../venue/listings.ts';
import type { WorkQueue } from '../matching/work-queue.ts';
import type { EntryChecks } from '../orders/entry-checks.ts';
import type { OpenOrders } from '../orders/open-orders.ts';
import type { OrderHandler } from '../orders/order-handler.ts';
import type { QuoteHandler } from '../quotes/quote-handler.ts';
import type { Opening } from './opening.ts';
import type { SeriesStates } from './series-states.ts';

const QUOTES_HALTED = reasonByVenue(
  'halt',
  'Options 3 §9(f)',
  'A halt cancels the quotes that were there before it.',
);
const MARKET_ORDER_HALTED = reason(
  'halt',
  'Options 3 §7(a)',
  'The series was halted, and the firm has elected to have its Market Orders cancelled.',
);

export interface HaltParts {
  readonly out: Outbox;
  readonly work: WorkQueue;
  readonly listings: Listings;
  readonly elections: Elections;
  readonly states: SeriesStates;
  readonly open: OpenOrders;
  readonly checks: EntryChecks;
  readonly handler: OrderHandler;
  readonly quotes: QuoteHandler;
  readonly opening: Opening;
}

interface Scope {
  readonly name: string;
  readonly isHalted: boolean;
  /** The classes that the halt covers in full. */
  readonly classes: readonly ListedClass[];
  readonly books: readonly SeriesBook[];
  set(halted: boolean): void;
}

export class Halts {
  /** Called with the series that are about to halt, while they can still trade. */
  onHalting: ((books: readonly SeriesBook[]) => void) | undefined = undefined;

  private readonly parts: HaltParts;

  constructor(parts: HaltParts) {
    this.parts = parts;
  }

  halt(command: HaltCommand): void {
    const { states, quotes } = this.parts;
    const scope = this.scopeOf(command);
    if (scope.isHalted) refuse('halted', `${scope.name} is already halted.`);
    // Skip classes that are already halted: quotes sent during that halt are meant for the reopening, and stand.
    const classes = scope.classes.filter((listed) => states.stateOfClass(listed) !== 'halted');
    const books = scope.books.filter(({ state }) => state !== 'halted');
    this.onHalting?.(books);
    scope.set(true);
    this.announce('halted', command);
    for (const listed of classes) quotes.purgeAll(listed, QUOTES_HALTED[listed.venue]);
    for (const book of books) this.stop(book);
  }

  resume(command: HaltCommand): void {
    const { out, states, opening } = this.parts;
    const scope = this.scopeOf(command);
    if (!scope.isHalted) {
      const wider = scope.books.length > 0 && scope.books.every(({ state }) => state === 'halted');
      refuse(
        'not-halted',
        `${scope.name} has no halt of its own${wider ? '. Resume the halt that covers it' : ''}.`,
      );
    }
    scope.set(false);
    this.announce('resumed', command);
    for (const book of scope.books)
      states.markStopped(book, undefined, book.class.state === 'open' ? out.now : undefined);
    opening.expect(scope.books);
  }

  setLuld({ class: symbol, state }: LuldCommand): void {
    const { listings, states, opening } = this.parts;
    const listed = listings.class(symbol);
    requireOneOf(LULD_STATES, state, 'state');
    if (listed.definition.kind === 'index' || listed.definition.kind === 'currency') {
      const text = `Limit and Straddle States are of stocks and ETFs, and ${symbol} has no such underlying.`;
      throw new Refusal({ code: 'not-a-stock', text, rule: 'Options 3 §9(d)', field: 'class' });
    }
    this.setConditions(listed, { luld: state });
    for (const book of listed.books) states.refresh(book);
    opening.reviewClass(listed);
  }

  setFast({ class: symbol, fast }: FastMarketCommand): void {
    const { out, listings, work } = this.parts;
    const listed = listings.class(symbol);
    requireOneOf([true, false], fast, 'fast');
    this.setConditions(listed, { fastSince: fast ? out.now : undefined });
    // Clear the last published prices, so that each book is published again with the new not-firm indicator.
    for (const book of byName(listed.books).filter(({ state }) => state === 'open')) {
      book.bid = book.ask = undefined;
      work.bookChanged(book);
    }
  }

  setShortSaleTest({ class: symbol, on }: ShortSaleTestCommand): void {
    requireOneOf([true, false], on, 'on');
    this.setConditions(this.parts.listings.class(symbol), { shortSaleTest: on });
  }

  /** Orders that would open a position there are cancelled. */
  setClosingOnly({ class: symbol, series, on }: ClosingOnlyCommand): void {
    const { listings, open, checks } = this.parts;
    requireOneOf([true, false], on, 'on');
    if ((symbol === undefined) === (series === undefined))
      refuse('ambiguous', 'Name either a class or a series.', 'series');
    const listed = series === undefined ? listings.class(symbol ?? '') : listings.book(series).class;
    if (series === undefined) this.setConditions(listed, { closingOnly: on || undefined });
    else {
      const others = (listed.conditions.closingOnlySeries ?? []).filter(
        (name) => name !== series && listings.findBook(name),
      );
      const names = on ? [...others, series].sort() : others;
      this.setConditions(listed, { closingOnlySeries: names.length > 0 ? names : undefined });
    }
    for (const order of open.all()) {
      // An auction or a floor trade that has begun runs its course.
      if (order.listedClass !== listed || order.leaves === 0 || order.terms.mechanism) continue;
      const why = checks.closingOnlyRejection(order.terms, order.user, listed);
      if (why) order.handler.cancel(order, why);
    }
  }

  /** Limit States and fast markets end with the day. A halt lasts until it is resumed. */
  endDay(listed: ListedClass): void {
    const { luld, fastSince } = listed.conditions;
    if (luld !== 'normal' || fastSince !== undefined)
      this.setConditions(listed, { luld: 'normal', fastSince: undefined });
  }

  corporateAction({ class: symbol }: CorporateActionCommand): void {
    const { out, listings, open } = this.parts;
    const listed = listings.class(symbol);
    out.emit({ type: 'corporateAction', at: out.now, class: symbol });
    for (const order of open.all()) {
      const { tif } = order.terms;
      if (order.listedClass !== listed || (tif !== 'gtc' && tif !== 'gtd')) continue;
      const rule = cite(listed.venue, `Options 3 §7, Supp. .02(${tif === 'gtc' ? 'b' : 'c'})`);
      order.handler.cancel(
        order,
        reason('corporate-action', rule, `A corporate action adjusted the terms of ${symbol} options.`),
      );
    }
  }

  private stop(book: SeriesBook): void {
    const { work, states, elections, handler, quotes } = this.parts;
    states.markStopped(book);
    for (const side of quotes.quotesIn(book).flatMap(({ bid, ask }) => [bid, ask])) {
      if (side.leaves > 0) quotes.cancel(side, QUOTES_HALTED[book.class.venue]);
    }
    for (const order of ordersIn(book)) {
      if (order.isMarket && elections.handlingOf(order.user.firm).cancelMarketOrders)
        handler.cancel(order, MARKET_ORDER_HALTED);
      else handler.suspend(order);
    }
    work.bookChanged(book);
  }

  private scopeOf(command: HaltCommand): Scope {
    const { listings, states } = this.parts;
    if (command.series !== undefined) {
      if (command.class !== undefined) refuse('ambiguous', 'Name a class or a series, not both.', 'series');
      const book = listings.book(command.series);
      const set = (halted: boolean): void => states.markStopped(book, halted);
      return { name: book.name, isHalted: states.statusOf(book).halted, classes: [], books: [book], set };
    }
    if (command.class !== undefined) {
      const listed = listings.class(command.class);
      const set = (halted: boolean): void => states.setConditions(listed, { halted });
      return {
        name: command.class,
        isHalted: listed.conditions.halted,
        classes: [listed],
        books: byName(listed.books),
        set,
      };
    }
    const classes = listings.allClasses();
    const books = classes.flatMap((listed) => byName(listed.books));
    return {
      name: 'The market',
      isHalted: states.marketHalted,
      classes,
      books,
      set: (halted) => states.setMarketHalted(halted),
    };
  }

  private announce(type: 'halted' | 'resumed', command: HaltCommand): void {
    const { out } = this.parts;
    out.emit({ type, at: out.now, class: command.class, series: command.series });
  }

  private setConditions(listed: ListedClass, change: Partial<ClassConditions>): void {
    const { out, states } = this.parts;
    states.setConditions(listed, change);
    const { halted, luld, fastSince, shortSaleTest, closingOnly, closingOnlySeries } = listed.conditions;
    out.emit({
      type: 'conditions',
      at: out.now,
      class: listed.definition.symbol,
      conditions: { halted, luld, fastSince, shortSaleTest, closingOnly, closingOnlySeries },
    });
  }
}
