import type { ClassRisk, QuotingObligation } from '../../../../engine/index.ts';

export interface ObligationRow extends QuotingObligation {
  /** None for the total of one obligation's classes. */
  readonly class?: string;
}

/** Each obligation's total, which is what must be met (Options 2 §5(e)), and then every class. */
export function obligationRows(classes: readonly ClassRisk[]): ObligationRow[] {
  const rows = classes.map((each) => ({ ...each.obligation, class: each.class }));
  const totals = new Map<QuotingObligation['as'], ObligationRow>();
  for (const row of rows.filter(({ applies }) => applies)) {
    const { quotedMs = 0, openMs = 0 } = totals.get(row.as) ?? {};
    totals.set(row.as, {
      ...row,
      class: undefined,
      quotedMs: quotedMs + row.quotedMs,
      openMs: openMs + row.openMs,
    });
  }
  return [...totals.values(), ...rows];
}

/** Rounded down to a tenth, so that a shortfall never reads as the requirement. */
export function percentQuoted({ quotedMs, openMs }: QuotingObligation): number | undefined {
  return openMs === 0 ? undefined : Math.floor((1000 * quotedMs) / openMs) / 10;
}
