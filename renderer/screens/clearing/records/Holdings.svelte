<script lang="ts">
  import type { Holding } from '../../../../api/index.ts';
  import { describeExpiry, type Price } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Select from '../../../parts/form/Select.svelte';
  import { dollarsText, priceText } from '../../../parts/format.ts';
  import { optionsFrom } from '../../../parts/options.ts';
  import Split from '../../../parts/Split.svelte';
  import { numberColumn, textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import {
    accountColumns,
    positionText,
    seriesColumn,
    volumeColumns,
  } from '../../../trading/blotters/columns.ts';
  import FilterBar from './FilterBar.svelte';
  import { Filters } from './filters.svelte.ts';

  const GROUPINGS = { account: 'By account', occ: 'By clearing number', firm: 'By firm' } as const;
  type Grouping = keyof typeof GROUPINGS;

  interface HoldingTotal {
    readonly name: string;
    readonly cash: Price;
    /** Undefined if any holding has no mark, because a partial sum would be mistaken for the total. */
    readonly profit?: Price;
  }

  const NAMES: Readonly<Record<Grouping, (holding: Holding) => string>> = {
    account: ({ firm, account }) => `${firm}, account ${account}`,
    occ: ({ occ }) => (occ === undefined ? 'No OCC number' : `OCC ${occ}`),
    firm: ({ firm }) => firm,
  };

  function totalsBy(grouping: Grouping, holdings: readonly Holding[]): HoldingTotal[] {
    return [...Map.groupBy(holdings, NAMES[grouping])]
      .map(([name, group]) => ({
        name,
        cash: group.reduce((sum, { cash }) => sum + cash, 0),
        profit: group.reduce<Price | undefined>(
          (sum, { profit }) => (sum === undefined || profit === undefined ? undefined : sum + profit),
          0,
        ),
      }))
      .sort((a, b) => a.name.localeCompare(b.name));
  }

  let filters = $state.raw(new Filters());
  let grouping = $state<Grouping>('account');
  const holdings = watch('holdings', () => filters.wanted);

  function markBasis({ mark }: Holding): string {
    if (mark?.price === undefined) return '';
    if (mark.expiry?.outcome === 'stock') return 'Became stock';
    if (mark.basis === 'settlement') return 'Settled at expiry';
    return mark.date === undefined ? 'Midpoint now' : `Close of ${mark.date}`;
  }

  const profitColumn: Column<Pick<Holding, 'profit'>> = numberColumn(
    'Profit or loss',
    110,
    ({ profit }) => (profit === undefined ? 'No mark' : dollarsText(profit)),
    { tone: ({ profit }) => (profit === undefined ? 'muted' : profit < 0 ? 'bad' : undefined) },
  );

  const totalColumns: Column<HoldingTotal>[] = [
    textColumn('Total', 240, (row) => row.name, { grow: 0 }),
    numberColumn('Cash', 140, (row) => dollarsText(row.cash), { grow: 0 }),
    { ...profitColumn, width: 140, grow: 0 },
  ];

  const columns = $derived<Column<Holding>[]>([
    textColumn('Firm', 54, (row) => row.firm),
    ...accountColumns<Holding>(),
    seriesColumn((row) => row.series),
    numberColumn('Net', 90, (row) => positionText(row.position)),
    ...volumeColumns<Holding>(),
    numberColumn('Mark', 60, ({ mark }) =>
      priceText(mark?.expiry?.outcome === 'stock' ? undefined : mark?.price),
    ),
    textColumn('Marked at', 134, markBasis, { tone: () => 'muted' }),
    profitColumn,
    ...(holdings.data?.some(describeExpiry)
      ? [textColumn<Holding>('At expiry', 200, describeExpiry, { grow: 8 })]
      : []),
  ]);
</script>

{#snippet totals()}
  <Table
    label="Totals"
    columns={totalColumns}
    rows={holdings.data && totalsBy(grouping, holdings.data)}
    key={(row) => row.name}
    empty="The positions below are added up here."
  />
{/snippet}
{#snippet details()}
  <Table
    label="Positions"
    {columns}
    rows={holdings.data}
    problem={holdings.problem}
    key={(row) => JSON.stringify([row.firm, row.account, row.subAccount, row.occ, row.cmta, row.series])}
    empty="No positions match. Try all firms or a later date, or send an order on Trade."
  />
{/snippet}

<FilterBar
  bind:filters
  table="profit"
  placeholder="Search by series, account or sub-account"
  dateLabel="As of"
>
  <Select aria-label="Totals by" options={optionsFrom(GROUPINGS)} bind:value={grouping} />
</FilterBar>
<Split label="Totals and positions" direction="column" share={24} first={totals} second={details} />
