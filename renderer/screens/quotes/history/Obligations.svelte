<script lang="ts">
  import type { ClassRisk, QuotingObligation } from '../../../../engine/index.ts';
  import { NOTHING } from '../../../parts/format.ts';
  import { numberColumn, textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { getBadgeContext } from '../protections/badge-context.ts';

  interface ObligationRow extends QuotingObligation {
    /** Undefined in the row that totals an obligation's classes. */
    readonly class?: string;
  }

  /** Each obligation's total, which is what must be met (Options 2 §5(e)), and then every class. */
  function obligationRows(classes: readonly ClassRisk[]): ObligationRow[] {
    const rows = classes.map((each) => ({ ...each.obligation, class: each.class }));
    const totals: Partial<Record<QuotingObligation['as'], ObligationRow>> = {};
    for (const row of rows.filter(({ applies }) => applies)) {
      const { quotedMs = 0, openMs = 0 } = totals[row.as] ?? {};
      totals[row.as] = {
        ...row,
        class: undefined,
        quotedMs: quotedMs + row.quotedMs,
        openMs: openMs + row.openMs,
      };
    }
    return [...Object.values(totals), ...rows];
  }

  /** Rounded down to a tenth, so that a shortfall never reads as the requirement. */
  function percentQuoted({ quotedMs, openMs }: QuotingObligation): number | undefined {
    return openMs === 0 ? undefined : Math.floor((1000 * quotedMs) / openMs) / 10;
  }

  const context = getBadgeContext();
  const rows = $derived(obligationRows(context.risk.classes));
  const LABELS = $derived({
    ...exchange.labels.appointment,
    directed: `${exchange.words.directed} Market Maker`,
  });

  const isShort = (row: ObligationRow): boolean =>
    row.applies && (percentQuoted(row) ?? 100) < row.requiredPercent;

  function standing(row: ObligationRow): string {
    if (!row.applies) return 'Not quoted today, so nothing is owed';
    if (row.openMs === 0) return 'Not yet open today';
    if (row.class !== undefined) return isShort(row) ? 'Below; the total decides' : 'At or above';
    return isShort(row) ? 'Short so far' : 'Met so far';
  }

  function quoted(row: ObligationRow): string {
    const percent = percentQuoted(row);
    return percent === undefined ? NOTHING : `${percent.toFixed(1)}%`;
  }

  const shaded = (row: ObligationRow): boolean => row.class === undefined;
  const columns: Column<ObligationRow>[] = [
    textColumn<ObligationRow>('Class', 110, (row) => row.class ?? `${context.badge.firm}'s total`),
    textColumn<ObligationRow>('Obligation', 175, (row) => LABELS[row.as]),
    numberColumn('Quoted', 70, quoted),
    numberColumn<ObligationRow>('Required', 70, (row) => (row.applies ? `${row.requiredPercent}%` : NOTHING)),
    textColumn('Standing', 230, standing, { tone: (row) => (isShort(row) ? 'warn' : undefined) }),
  ].map((column) => ({ ...column, shaded }));
</script>

<Table
  label="Time quoted"
  {columns}
  {rows}
  key={(row) => `${row.as} ${row.class ?? ''}`}
  empty="Appoint the firm in a class under Operations, Members."
/>
