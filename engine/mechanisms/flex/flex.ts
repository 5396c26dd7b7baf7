/** FLEX trading on the floor (Options 8 §34): takes orders and responses in, and hands them to their period. */
import type { FactReader } from '../../model/facts.ts';
import {
  flexReason,
  type FlexCabinetCommand,
  type FlexCommand,
  type FlexEntry,
  type FlexEntryCommand,
  type FlexOrderCommand,
  type FlexParty,
  type FlexResponseCommand,
} from '../../model/flex.ts';
import { strategyName } from '../../model/legs.ts';
import type { OrderInstructions } from '../../model/order-terms.ts';
import { CENT, type Price } from '../../model/price.ts';
import { Refusal, refuse, type Reason } from '../../model/reason.ts';
import { SECOND_MS } from '../../model/time.ts';
import { requireNetPrice, requireSize } from '../../model/well-formed.ts';
import { cabinetRejection, contraEntries } from './cabinet.ts';
import { FlexChecks, type FlexCheckParts } from './checks.ts';
import { FlexClasses } from './classes.ts';
import type { ResponsePeriod } from './flex-order.ts';
import { OpenSeries } from './open-series.ts';
import { ResponsePeriods, type PeriodParts } from './periods.ts';
import { legOf, netPriceOf } from './terms.ts';

export type FlexParts = FlexCheckParts & PeriodParts;

const DEFAULT_PERIOD = 30 * SECOND_MS;

/** An order or response that is well formed, and what taking it would do. */
interface Entry {
  readonly terms: FlexParty['terms'];
  readonly rejection: Reason | undefined;
  accept(party: FlexParty): void;
}

export class Flex {
  readonly classes: FlexClasses;
  readonly series: OpenSeries;
  readonly checks: FlexChecks;
  readonly periods: ResponsePeriods;
  private readonly parts: FlexParts;

  constructor(parts: FlexParts, facts: FactReader) {
    this.parts = parts;
    this.classes = new FlexClasses(parts.out, parts.listings, facts);
    this.series = new OpenSeries(parts, facts);
    this.checks = new FlexChecks(parts, this.classes, this.series);
    this.periods = new ResponsePeriods(parts, this.checks, this.series, facts);
  }

  carryOut(command: FlexCommand): void {
    if (command.type === 'flexClass') return this.classes.change(command);
    const entry = this.read(command);
    const party = this.enter(entry.terms, entry.rejection);
    if (!entry.rejection) entry.accept(party);
  }

  private enter(terms: FlexParty['terms'], rejection?: Reason): FlexParty {
    const { out, open, counters } = this.parts;
    open.claim(terms.by, terms.id);
    const orderId = counters.nextOrderId();
    if (rejection) out.emit({ type: 'rejected', at: out.now, orderId, order: terms, reason: rejection });
    else out.emit({ type: 'accepted', at: out.now, orderId, order: terms });
    return { orderId, terms, filled: 0 };
  }

  /** Changes nothing, and refuses what `carryOut` would. */
  read(command: FlexEntryCommand): Entry {
    if (command.type === 'flexCabinet') return this.readCabinet(command);
    this.requireFreshId(command);
    return command.type === 'flexOrder' ? this.readOrder(command) : this.readResponse(command);
  }

  private requireFreshId({ by, id }: { by: string; id: string }): void {
    if (this.parts.open.isUsed(by, id))
      refuse('duplicate-id', `${by} has already used the id ${id} today.`, 'id');
  }

  private readCabinet(command: FlexCabinetCommand): Entry {
    const { out, listings, members } = this.parts;
    const { price } = command;
    requireNetPrice(price, 'perContract');
    const broker = members.user(command.by);
    const holder = command.for === undefined ? broker : members.user(command.for, 'for');
    const wanted = command.series.toUpperCase();
    const open =
      this.series.all().find(({ series }) => series.toUpperCase() === wanted) ??
      refuse('unknown-series', `Nobody holds a FLEX position in ${command.series}.`, 'series');
    const termsOf = (entry: FlexEntry): FlexParty['terms'] => {
      this.requireFreshId(entry);
      // An ordinary order may not be priced at zero and a cabinet order may, so check its form at $1 a contract
      // instead.
      return { ...this.termsOf(entry, { series: open.series }, CENT), price };
    };
    const terms = termsOf({ ...command, by: holder.id, position: 'close' });
    const contras = contraEntries(command, members).map(termsOf);
    const leg = { side: 'buy', ratio: 1, price, series: open.series, terms: open.terms } as const;
    const listed = listings.class(open.terms.root);
    return {
      terms,
      rejection: cabinetRejection({ broker, terms, contras, listed, leg }, this.checks, this.parts),
      accept: (order) =>
        this.periods.begin({
          class: open.terms.root,
          legs: [leg],
          endsAt: out.now,
          order,
          responses: contras.map((contra) => this.enter(contra)),
          cabinetBroker: broker.id,
        }),
    };
  }

  private readOrder(command: FlexOrderCommand): Entry {
    const { out, listings, members } = this.parts;
    const { period = DEFAULT_PERIOD } = command;
    if (period !== 0) requireSize(period, 'period');
    const listed = listings.class(command.class);
    const legs = command.legs.map((leg) => legOf(leg, listed.definition));
    const [first, second] = legs;
    if (!first || (!second && (first.side !== 'buy' || first.ratio !== 1)))
      refuse('bad-value', 'A FLEX Order has one leg that is bought once, or several legs.', 'legs');
    const what = second
      ? { series: strategyName(legs), legs: legs.map(({ side, ratio, series }) => ({ side, ratio, series })) }
      : { series: first.series };
    const terms = this.termsOf(command, what, netPriceOf(legs));
    return {
      terms,
      rejection: this.checks.orderRejection(terms, members.user(command.by), listed, legs, period),
      accept: (order) =>
        this.periods.begin({ class: command.class, legs, endsAt: out.now + period, order, responses: [] }),
    };
  }

  private readResponse(command: FlexResponseCommand): Entry {
    const period = this.periodOf(command);
    const terms = this.termsOf(command, period.order.terms, command.price);
    return {
      terms,
      rejection: this.checks.responseRejection(terms, this.parts.members.user(command.by), period),
      accept: (response) => this.periods.respond(period, response),
    };
  }

  private termsOf(
    { id, by, side, qty, capacity, giveUp, cmta, subAccount, position }: FlexEntry,
    { series, legs }: Pick<OrderInstructions, 'series' | 'legs'>,
    price: Price,
  ): FlexParty['terms'] {
    const { checks, members } = this.parts;
    const order = { id, by, series, legs, side, qty, price, capacity, giveUp, cmta, subAccount, position };
    return { ...checks.termsOf(order, members.user(by)), price };
  }

  private periodOf({ to, user }: FlexResponseCommand): ResponsePeriod {
    const [period, another] = this.periods
      .live()
      .filter(({ order: { terms } }) => terms.id === to && terms.by === (user ?? terms.by));
    if (another) refuse('ambiguous', `More than one FLEX Order is called ${to}. Name its "user".`, 'user');
    if (period) return period;
    const text = `No FLEX Order ${to} is in its response period.`;
    throw new Refusal({ ...flexReason('too-late', '(h)', text), field: 'to' });
  }
}
