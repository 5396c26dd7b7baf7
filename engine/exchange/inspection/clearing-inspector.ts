import { appealOf, type AppealStanding } from '../../clearing/appeals.ts';
import { morningAfter } from '../../clearing/correctable-trades.ts';
import { formOn, isInForce, type Permission } from '../../clearing/give-up-rule.ts';
import { seriesMark, stockMark } from '../../clearing/marks.ts';
import { reviewProblem } from '../../clearing/review.ts';
import type { SpanPage, SpanPreview } from '../../clearing/span-review.ts';
import type { Authorization } from '../../model/authorization.ts';
import type {
  ClearingDefaults,
  ClearingNumber,
  ClearingRecord,
  LetterOfGuarantee,
  Mark,
  PortCounts,
  RestrictionForm,
} from '../../model/clearing.ts';
import type { Command } from '../../model/commands.ts';
import type {
  AllocateCommand,
  AllocateOrderCommand,
  ChangeGiveUpCommand,
  Part,
  ReviewCommand,
  ReviewSpanCommand,
  Ruling,
} from '../../model/corrections.ts';
import type { Customer, SavedSplit } from '../../model/customers.ts';
import type { ClearingInstructions } from '../../model/order-terms.ts';
import { Refusal, type Problem } from '../../model/reason.ts';
import { dateOf, instantOf, type Instant, type IsoDate } from '../../model/time.ts';
import type { Mechanisms } from '../assembly/parts.ts';

export type { AppealStanding } from '../../clearing/appeals.ts';
export type { SpanPreview, SpanRow } from '../../clearing/span-review.ts';

export interface GiveUpRow {
  readonly firm: string;
  readonly guaranteed: boolean;
  /** One for each of the grid's numbers, in their order. */
  readonly cells: readonly Permission[];
}

export interface GiveUpGrid {
  readonly date: IsoDate;
  readonly numbers: readonly (ClearingNumber & { readonly restricted: boolean })[];
  readonly rows: readonly GiveUpRow[];
}

export interface PendingChange extends RestrictionForm {
  readonly occ: string;
  readonly member: string;
  /** The firms that will lose, and those that will gain, the right to Give Up the number. */
  readonly losing: readonly string[];
  readonly gaining: readonly string[];
}

export interface FirmClearing {
  readonly letters: readonly LetterOfGuarantee[];
  readonly defaults: readonly ClearingDefaults[];
  readonly ports: PortCounts;
  /** Why the firm cannot trade, if it is a Market Maker with no letter. */
  readonly barred?: Problem;
}

/** With a `problem`, the command would be refused. */
export interface DryRun {
  readonly rulings?: readonly Ruling[];
  /** The records of one fill, of each share of a whole order, or of all the fills whose Give Up changes. */
  readonly parts?: readonly Part[];
  readonly problem?: Problem;
}

export class ClearingInspector {
  private readonly parts: Mechanisms;

  constructor(parts: Mechanisms) {
    this.parts = parts;
  }

  /** Who may Give Up what on the date, by the filings so far and today's firms. */
  grid(date: IsoDate = dateOf(this.parts.out.now)): GiveUpGrid {
    const {
      members,
      clearing: { giveUps },
    } = this.parts;
    const numbers = giveUps
      .numbers()
      .map((number) => ({ ...number, restricted: formOn(number, date)?.authorized !== undefined }));
    const rows = members.allFirms().map((firm) => ({
      firm: firm.id,
      guaranteed: giveUps.lettersOf(firm.id).some((letter) => isInForce(letter, date)),
      cells: numbers.map(({ occ }) => giveUps.permission(firm, occ, date)),
    }));
    return { date, numbers, rows };
  }

  /** Each Floor Broker's Letter of Authorization. A venue with no floor has none. */
  authorizations(): Authorization[] {
    const { venue, members, clearing } = this.parts;
    if (!venue.mechanisms.includes('floor')) return [];
    const users = members.allFirms().flatMap(({ id }) => members.usersOf(id));
    return users
      .filter(({ role }) => role === 'floor-broker')
      .map((user) => clearing.authorizations.of(user));
  }

  numbers(): ClearingNumber[] {
    return this.parts.clearing.giveUps.numbers();
  }

  /** The filings that have yet to take effect, soonest first. */
  pending(): PendingChange[] {
    const {
      out,
      members,
      clearing: { giveUps },
    } = this.parts;
    const today = dateOf(out.now);
    const only = (occ: string, on: IsoDate, notOn: IsoDate): string[] =>
      members
        .allFirms()
        .filter(
          (firm) =>
            giveUps.permission(firm, occ, on).allowed && !giveUps.permission(firm, occ, notOn).allowed,
        )
        .map(({ id }) => id);
    return giveUps
      .numbers()
      .flatMap(({ occ, member, forms }) =>
        forms
          .filter(({ effective }) => effective > today)
          .map((form) => ({
            ...form,
            occ,
            member,
            losing: only(occ, today, form.effective),
            gaining: only(occ, form.effective, today),
          })),
      )
      .sort((a, b) => Number(a.effective > b.effective) - Number(a.effective < b.effective));
  }

  firm(firm: string): FirmClearing {
    const { giveUps, records, ports } = this.parts.clearing;
    return {
      letters: giveUps.lettersOf(firm),
      defaults: records.defaultsOf(firm),
      ports: ports.of(firm),
      barred: giveUps.guaranteeRejection({ firm }),
    };
  }

  customers(firm: string): Customer[] {
    return this.parts.clearing.customers.of(firm);
  }

  savedSplits(firm: string): SavedSplit[] {
    return this.parts.clearing.customers.splitsOf(firm);
  }

  /** How a fill of the user's would clear on this trading day. */
  preview(by: string, instructions?: ClearingInstructions): ClearingRecord | undefined {
    const { members, clearing, day } = this.parts;
    const user = members.findUser(by);
    return user && clearing.records.recordFor(user, instructions, day.date);
  }

  /** A warning for an order or quote that would be taken, but whose Give Up would not be honoured. */
  warning(command: Command): Problem | undefined {
    const { type } = command;
    const isOrder = type === 'order' || type === 'complexOrder' || type === 'respond' || type === 'cross';
    if (!isOrder && type !== 'quotes') return undefined;
    const customer = 'customer' in command ? command.customer : undefined;
    const firm = customer && this.parts.members.findUser(command.by)?.firm;
    const usual = firm ? this.customers(firm).find(({ id }) => id === customer)?.giveUp : undefined;
    const record = this.preview(command.by, isOrder ? { giveUp: command.giveUp ?? usual } : undefined);
    return record?.denied === undefined ? undefined : { ...record.why, field: 'giveUp' };
  }

  /** Until when the trade can be allocated or corrected. Undefined once that time has passed. */
  openUntil(tradeId: number): Instant | undefined {
    const trade = this.parts.clearing.correctable.find(tradeId);
    return trade && trade.status !== 'nullified' ? morningAfter(trade.at) : undefined;
  }

  /** The day whose trades can still be allocated, and until when. Undefined if there are none. */
  openDay(): { date: IsoDate; until: Instant } | undefined {
    const { out, clearing } = this.parts;
    if (clearing.correctable.countUntil(out.now) === 0) return undefined;
    const { date } = clearing.correctable;
    return { date, until: morningAfter(instantOf(date, '12:00')) };
  }

  dryRun(command: ReviewCommand | AllocateCommand | AllocateOrderCommand | ChangeGiveUpCommand): DryRun {
    const { allocations, corrections } = this.parts.clearing;
    try {
      if (command.type === 'allocate') return { parts: allocations.planFill(command).parts };
      if (command.type === 'allocateOrder') return { parts: allocations.planOrder(command).shares };
      if (command.type === 'changeGiveUp')
        return { parts: allocations.planGiveUp(command).flatMap(({ parts }) => parts) };
      const rulings = corrections.planReview(command);
      return { rulings, problem: reviewProblem(rulings) };
    } catch (error) {
      if (error instanceof Refusal) return { problem: error.problem };
      throw error;
    }
  }

  /** What a review of a span would do: its totals, and one page of its rulings. */
  previewSpan(command: ReviewSpanCommand, page: SpanPage): SpanPreview {
    try {
      return this.parts.clearing.spanPreviews.page(command, page);
    } catch (error) {
      if (error instanceof Refusal) return { problem: error.problem };
      throw error;
    }
  }

  /** Where the trade stands under §20(k), if an Official has ruled on it. */
  appeal(tradeId: number): AppealStanding | undefined {
    const trade = this.parts.clearing.correctable.find(tradeId);
    return trade && appealOf(trade);
  }

  /** The trades whose appeals await the panel. */
  appealed(): number[] {
    return this.parts.clearing.correctable.awaitingPanel().map(({ tradeId }) => tradeId);
  }

  /** The mark of a series or a stock, while its class is open. */
  mark(name: string): Mark | undefined {
    const { listings } = this.parts;
    const book = listings.findBook(name);
    const listed = book?.class ?? listings.findClass(name);
    if (listed?.state !== 'open') return undefined;
    return book ? seriesMark(book) : stockMark(listed);
  }
}
