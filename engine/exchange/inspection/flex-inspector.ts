/** Read-only questions about FLEX trading. */
import type { Held, LimitUse } from '../../mechanisms/flex/limits.ts';
import { CHOICES, type Choices } from '../../mechanisms/flex/terms.ts';
import type { FlexClassTerms, FlexEntryCommand, FlexRequest } from '../../model/flex.ts';
import type { ClassKind } from '../../model/option-class.ts';
import type { Price } from '../../model/price.ts';
import { Refusal, type Problem } from '../../model/reason.ts';
import type { SeriesName } from '../../model/series.ts';
import type { Mechanisms } from '../assembly/parts.ts';

export interface FlexClassSummary extends FlexClassTerms, Choices {
  readonly kind: ClassKind;
}

export interface UserPosition {
  readonly user: string;
  readonly series: SeriesName;
  readonly net: number;
}

export interface FlexPosition extends UserPosition {
  /** Whether its series has been listed today. */
  readonly fungible: boolean;
}

export interface FlexLimit extends LimitUse {
  readonly user: string;
  readonly class: string;
}

export interface FlexPreview {
  /** Why it would be refused or rejected. */
  readonly problem?: Problem;
  /** Its limit, which for a complex order is net. */
  readonly price?: Price;
}

export class FlexInspector {
  private readonly parts: Mechanisms;

  constructor(parts: Mechanisms) {
    this.parts = parts;
  }

  classes(): FlexClassSummary[] {
    const { listings, flex } = this.parts;
    return listings
      .allClasses()
      .map(({ definition: { symbol, kind } }) => ({ ...flex.classes.of(symbol), ...CHOICES[kind], kind }));
  }

  /** The FLEX Orders in their response period and the latest that have ended, newest first. */
  requests(): FlexRequest[] {
    return this.parts.flex.periods
      .all()
      .map((period) => period.record())
      .reverse();
  }

  positions(): FlexPosition[] {
    const { series } = this.parts.flex;
    return series
      .all()
      .flatMap((open) =>
        series
          .positionsIn(open)
          .map((position) => ({ ...position, series: open.series, fungible: open.listedOn !== undefined })),
      );
  }

  /**
   * Position limits for each holder of FLEX Options. The engine keeps no listed positions, so the caller supplies them.
   */
  limits(positionsOf: (user: string) => readonly UserPosition[] = () => []): FlexLimit[] {
    const { listings, members, flex } = this.parts;
    const holders = [...new Set(this.positions().map(({ user }) => user))].sort();
    return holders.flatMap((id) => {
      const user = members.user(id);
      const others = positionsOf(id);
      return listings.allClasses().flatMap((listed) => {
        const held: Held[] = [...flex.checks.heldBy(user, listed).values()];
        if (held.length === 0) return [];
        for (const { series, net } of others) {
          const book = listings.findBook(series);
          if (book?.class === listed) held.push({ right: book.series.right, net });
        }
        return flex.checks
          .uses(user, listed, held)
          .filter(({ bullish, bearish }) => bullish + bearish > 0)
          .map((use) => ({ ...use, user: id, class: listed.definition.symbol }));
      });
    });
  }

  preview(command: FlexEntryCommand): FlexPreview {
    try {
      const { rejection, terms } = this.parts.flex.read(command);
      return { problem: rejection, price: terms.price };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { problem: error.problem };
    }
  }
}
