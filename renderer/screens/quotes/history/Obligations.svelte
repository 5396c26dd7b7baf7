<script lang="ts">
  import { NOTHING } from '../../../parts/format.ts';
  import { numberColumn, textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { getDesk } from '../sheet/desk.ts';
  import { obligationRows, percentQuoted, type ObligationRow } from './obligation-rows.ts';

  const desk = getDesk();
  const rows = $derived(obligationRows(desk.risk.classes));
  const LABELS = $derived({
    ...exchange.labels.appointment,
    directed: exchange.words('Directed Market Maker'),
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
    textColumn<ObligationRow>('Class', 110, (row) => row.class ?? `${desk.badge.firm}'s total`),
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
