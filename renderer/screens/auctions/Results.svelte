<script lang="ts">
  import {
    formatCount,
    MECHANISM_LABELS,
    priceImprovement,
    type AuctionResultEvent,
  } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Empty from '../../parts/Empty.svelte';
  import Checkbox from '../../parts/form/Checkbox.svelte';
  import { priceText } from '../../parts/format.ts';
  import Panel from '../../parts/Panel.svelte';
  import { numberColumn, textColumn, timeColumn, type Column } from '../../parts/table/columns.ts';
  import Table from '../../parts/table/Table.svelte';
  import { acting } from '../../state/acting.ts';
  import Awards from './Awards.svelte';
  import { followed } from './entry.svelte.ts';

  type Row = AuctionResultEvent;

  const NAMES = {
    ...MECHANISM_LABELS,
    pim: 'PIM',
    qcc: 'QCC',
    solicitation: 'Solicited',
    customer: 'Customer',
  };

  let onlyMine = $state(false);
  const user = $derived(onlyMine ? acting.user?.id : undefined);
  const results = watch('auctionResults', () => ({ user }));
  const isMine = ({ order, awards }: Row): boolean =>
    order.by === acting.name || awards.some((award) => award.user === acting.name);
  // The simulated members' results would otherwise push the user's own aside as it is being read.
  const shown = $derived(
    results.data?.find(({ orderId }) => orderId === followed.auction) ??
      results.data?.find(isMine) ??
      results.data?.[0],
  );

  const columns: Column<Row>[] = [
    timeColumn(({ at }) => at),
    textColumn('Mechanism', 84, ({ order }) => order.mechanism && NAMES[order.mechanism]),
    textColumn(
      'Order',
      130,
      ({ order }) => `${order.side} ${formatCount(order.qty)} ${order.legs ? 'of ' : ''}${order.series}`,
      {
        grow: 8,
        tone: ({ order }) => order.side,
      },
    ),
    numberColumn('Saved', 68, (row) =>
      row.filled === 0 ? 'No trade' : priceText(priceImprovement(row, row.marketPrice)),
    ),
  ];
</script>

<div>
  <Panel title="Results">
    {#snippet tools()}
      {#if acting.user}<span class="push"><Checkbox label="Only mine" bind:checked={onlyMine} /></span>{/if}
    {/snippet}
    <Table
      label="Auction results"
      {columns}
      rows={results.data}
      problem={results.problem}
      key={({ orderId }) => orderId}
      marked={({ orderId }) => orderId === shown?.orderId}
      onopen={({ orderId }) => (followed.auction = orderId)}
      empty="No auction or cross has ended yet. Start one with the ticket."
    />
  </Panel>
  <Panel title="Who got what">
    {#if shown}<Awards result={shown} />{:else}<Empty>
        When an auction ends, its allocation shows here.
      </Empty>{/if}
  </Panel>
</div>

<style>
  div {
    display: grid;
    grid-template: minmax(0, 1fr) minmax(0, 1.9fr) / minmax(0, 1fr);
    gap: 5px;
    min-height: 0;
  }
</style>
