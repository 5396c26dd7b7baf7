<script lang="ts">
  import type { PositionRow } from '../../../api/index.ts';
  import { describeExpiry, formatCount, isStock, netOf } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import { numberColumn, textColumn, type Column } from '../../parts/table/columns.ts';
  import Table from '../../parts/table/Table.svelte';
  import { acting } from '../../state/acting.ts';
  import { toast } from '../../state/toasts.svelte.ts';
  import { positionText, seriesColumn, userColumns } from '../../trading/blotters/columns.ts';
  import { workspaceOrderTicket } from './ticket/order-ticket.svelte.ts';

  const ticket = workspaceOrderTicket();
  const positions = watch('positions', () => ({ user: acting.user?.id }));

  /** Sets the ticket up to close the position, and leaves the price to the user. */
  function load(position: PositionRow): void {
    const { series, bought, sold, expiry } = position;
    // The column is often too narrow for the whole account of an expiry.
    const outcome = describeExpiry(position);
    if (outcome) return toast(`${outcome}.`);
    if (expiry) return toast(`${series} has expired, so there is nothing to close.`);
    if (isStock({ series }))
      return toast('Stock is counted in shares, and trades only as a leg, on Strategies.');
    if (bought !== sold) ticket.order.qty = String(Math.abs(bought - sold));
    ticket.load({ series, side: bought > sold ? 'bid' : 'ask' });
  }

  const columns = $derived<Column<PositionRow>[]>([
    ...userColumns<PositionRow>((row) => row.user),
    seriesColumn((row) => row.series),
    numberColumn('Bought', 70, (row) => formatCount(row.bought)),
    numberColumn('Sold', 70, (row) => formatCount(row.sold)),
    numberColumn('Net', 90, (row) => positionText(netOf(row))),
    ...(positions.data?.some(describeExpiry)
      ? [textColumn<PositionRow>('At expiry', 160, describeExpiry, { grow: 4 })]
      : []),
  ]);
</script>

<Table
  label="Positions"
  {columns}
  rows={positions.data}
  problem={positions.problem}
  key={({ user, series }) => `${user} ${series}`}
  empty="No positions yet. Each series that you trade appears here."
  onopen={load}
/>
