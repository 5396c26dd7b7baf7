<script lang="ts">
  import type { Holding } from '../../../../api/index.ts';
  import { formatCount, type Delivery, type Price } from '../../../../engine/index.ts';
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

  function markBasis({ mark, bought, sold }: Holding): string {
    if (mark?.price === undefined) return '';
    if (mark.expiry?.outcome === 'worthless') return 'Expired worthless';
    if (mark.expiry?.outcome === 'stock')
      return bought === sold ? 'Expired' : bought > sold ? 'Exercised' : 'Assigned';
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

  const columns: Column<Holding>[] = [
    textColumn('Firm', 54, (row) => row.firm),
    ...accountColumns<Holding>(),
    seriesColumn((row) => row.series),
    numberColumn('Net', 90, (row) => positionText(row.position)),
    ...volumeColumns<Holding>(),
    numberColumn('Mark', 60, ({ mark }) =>
      priceText(mark?.expiry?.outcome === 'stock' ? undefined : mark?.price),
    ),
    textColumn('Marked at', 144, markBasis, { tone: () => 'muted' }),
    profitColumn,
  ];

  type DeliveryRow = Delivery & { readonly holding: Holding };

  const deliveries = $derived(
    (holdings.data ?? []).flatMap((holding) =>
      (holding.deliveries ?? []).map((each): DeliveryRow => ({ ...each, holding })),
    ),
  );

  const deliveryColumns: Column<DeliveryRow>[] = [
    textColumn('Account', 110, ({ holding }) =>
      [holding.account, holding.subAccount, holding.occ].filter(Boolean).join(' '),
    ),
    textColumn(
      'Stock delivered',
      190,
      ({ shares, stock, strike }) =>
        `${shares > 0 ? 'Bought' : 'Sold'} ${formatCount(Math.abs(shares))} ${stock} at ${priceText(strike)}`,
    ),
    textColumn(
      'By',
      120,
      ({ contracts }) =>
        `${contracts > 0 ? 'Exercise' : 'Assignment'} of ${formatCount(Math.abs(contracts))}`,
    ),
    seriesColumn((row) => row.series),
  ];

  const keyOf = (row: Holding): string =>
    JSON.stringify([row.firm, row.account, row.subAccount, row.occ, row.cmta, row.series]);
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
{#snippet delivered()}
  <Table
    label="Stock delivered at expiry"
    columns={deliveryColumns}
    rows={deliveries}
    key={(row) => keyOf(row.holding) + row.series}
    empty="No stock was delivered."
  />
{/snippet}
{#snippet totalsAndDeliveries()}
  <Split label="Totals and deliveries" direction="row" share={44} first={totals} second={delivered} />
{/snippet}
{#snippet details()}
  <Table
    label="Positions"
    {columns}
    rows={holdings.data}
    problem={holdings.problem}
    key={keyOf}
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
<Split
  label="Totals and positions"
  direction="column"
  share={24}
  first={deliveries.length > 0 ? totalsAndDeliveries : totals}
  second={details}
/>
