<script lang="ts">
  import { formatCount, type FlexLimit, type FlexPosition } from '../../../../engine/index.ts';
  import Board from '../../../parts/Board.svelte';
  import Panel from '../../../parts/Panel.svelte';
  import { numberColumn, textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import CabinetDialog from './CabinetDialog.svelte';

  interface Props {
    positions: readonly FlexPosition[] | undefined;
    limits: readonly FlexLimit[] | undefined;
  }

  const { positions, limits }: Props = $props();

  let closing = $state.raw<FlexPosition>();

  const largerSide = ({ bullish, bearish }: FlexLimit): number => Math.max(bullish, bearish);
  const isOver = (row: FlexLimit): boolean => largerSide(row) > row.limit;

  function limitText(row: FlexLimit): string {
    const limit = formatCount(row.limit);
    if (row.reportOnly) return isOver(row) ? `Report: over ${limit}` : `Report above ${limit}`;
    return isOver(row) ? `Over ${limit}` : limit;
  }

  const positionColumns: Column<FlexPosition>[] = [
    textColumn('User', 50, ({ user }) => user),
    textColumn('Series', 300, ({ series, fungible }) => (fungible ? `${series}, now listed` : series)),
    numberColumn('Net', 60, ({ net }) => formatCount(net)),
    { label: 'Close', width: 90, grow: 0, align: 'center', cell: cabinet },
  ];
  const limitColumns: Column<FlexLimit>[] = [
    textColumn('User', 50, ({ user }) => user),
    textColumn('Counting', 260, (row) => `${row.class}: ${row.counts}`),
    numberColumn('Bullish', 60, ({ bullish }) => formatCount(bullish)),
    numberColumn('Bearish', 60, ({ bearish }) => formatCount(bearish)),
    numberColumn('Limit', 140, limitText, { tone: (row) => (isOver(row) ? 'bad' : undefined) }),
  ];
</script>

{#snippet cabinet(position: FlexPosition)}
  <button type="button" class="small" onclick={() => (closing = position)}>Cabinet…</button>
{/snippet}

<Board columns="minmax(0, 1fr)" rows="minmax(0, 1fr) minmax(0, 1fr)">
  <Panel title="FLEX positions">
    <Table
      label="FLEX positions"
      columns={positionColumns}
      rows={positions}
      key={({ user, series }) => `${user} ${series}`}
      empty="Trade a FLEX Order to open a position."
    />
  </Panel>
  <Panel title="Position limits">
    <Table
      label="Position limits"
      columns={limitColumns}
      rows={limits}
      key={(row) => `${row.user} ${row.class} ${row.counts}`}
      empty="Each FLEX position is measured here once it is open."
    />
  </Panel>
</Board>
{#if closing}
  <CabinetDialog position={closing} positions={positions ?? []} onclose={() => (closing = undefined)} />
{/if}
