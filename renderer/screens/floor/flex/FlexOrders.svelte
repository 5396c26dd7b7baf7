<!-- The FLEX Orders, and one of them with its responses or its outcome. -->
<script lang="ts">
  import type { FlexRequestRow } from '../../../../api/index.ts';
  import {
    formatCount,
    formatPerContract,
    formatPrice,
    type FlexParty,
    type Price,
  } from '../../../../engine/index.ts';
  import Board from '../../../parts/Board.svelte';
  import Empty from '../../../parts/Empty.svelte';
  import { capitalised } from '../../../parts/format.ts';
  import Panel from '../../../parts/Panel.svelte';
  import Rule from '../../../parts/Rule.svelte';
  import { numberColumn, textColumn, type Column } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { announce, perform } from '../../../state/commands.ts';
  import ResponseForm from './ResponseForm.svelte';

  const { requests }: { requests: readonly FlexRequestRow[] | undefined } = $props();

  const keyOf = ({ order }: FlexRequestRow): number => order.orderId;
  const newest = $derived(requests?.[0]?.order.orderId);
  // A new order takes the place of the one that was picked.
  let picked = $derived(newest);
  const shown = $derived(requests?.find((row) => keyOf(row) === picked));

  const priceIn = ({ cabinetBroker }: FlexRequestRow, price: Price): string =>
    cabinetBroker === undefined ? formatPrice(price) : formatPerContract(price);
  function inWords(row: FlexRequestRow): string {
    const { side, qty, series, legs, price } = row.order.terms;
    const what = legs ? `units of (${series})` : series;
    return `${capitalised(side)} ${formatCount(qty)} ${what} at ${priceIn(row, price)}`;
  }
  const clock = (seconds: number): string =>
    `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;

  function status({ order, secondsLeft }: FlexRequestRow): string {
    if (secondsLeft !== undefined) return `${clock(secondsLeft)} to respond`;
    if (order.filled === 0) return 'Not traded';
    return order.filled === order.terms.qty ? 'Filled' : 'Partly filled';
  }

  function cancel({ terms: { id, by } }: FlexParty): Promise<void> {
    return announce(perform({ type: 'cancel', id, by }, `${id} is cancelled.`));
  }

  const columns: Column<FlexRequestRow>[] = [
    textColumn('Id', 80, ({ order }) => order.terms.id),
    textColumn('By', 60, ({ order }) => order.terms.by),
    textColumn('Order', 380, inWords),
    numberColumn('Filled', 60, ({ order }) => formatCount(order.filled)),
    textColumn('Status', 110, status),
  ];
</script>

<Board columns="minmax(0, 1fr)" rows="minmax(0, 1fr) minmax(0, 2fr)">
  <Panel title="FLEX Orders">
    <Table
      label="FLEX Orders"
      {columns}
      rows={requests}
      key={keyOf}
      empty="Fill in the ticket and announce it to the crowd."
      marked={(row) => row === shown}
      onopen={(row) => (picked = keyOf(row))}
    />
  </Panel>
  <Board columns={shown && !shown.order.outcome ? 'minmax(0, 1fr) 290px' : 'minmax(0, 1fr)'}>
    <Panel title={shown?.order.outcome ? 'Outcome' : 'Response period'}>
      {#if shown}
        {@const { order, responses } = shown}
        <div class="stack padded">
          <div class="inline">
            <strong role="timer" class="status">{status(shown)}</strong>
            {#if !order.outcome}
              <button type="button" data-once onclick={() => cancel(order)}>Cancel order</button>
            {/if}
          </div>
          <p>
            {inWords(shown)}.
            {#if order.outcome}{order.outcome.text} <Rule rule={order.outcome.rule} />{/if}
          </p>
          <ul class="stack" aria-label="Responses">
            {#each responses as response (response.orderId)}
              {@const { terms, outcome, filled } = response}
              <li>
                <strong>{terms.by}</strong>
                {terms.side === 'buy' ? 'bid for' : 'offered'}
                {formatCount(terms.qty)} at {priceIn(shown, terms.price)}.
                {#if outcome}
                  <strong>Gets {filled > 0 ? formatCount(filled) : 'none'}.</strong>
                  {outcome.text}
                  <Rule rule={outcome.rule} />
                {:else}
                  <button type="button" data-once onclick={() => cancel(response)}>Withdraw</button>
                {/if}
              </li>
            {:else}
              <li class="muted">
                {order.outcome ? 'Nobody responded.' : 'Record each answer from the crowd as it is spoken.'}
              </li>
            {/each}
          </ul>
        </div>
      {:else}
        <Empty>Once you announce an order, its countdown and the crowd's responses appear here.</Empty>
      {/if}
    </Panel>
    {#if shown && !shown.order.outcome}
      <Panel title="Respond">
        {#key picked}<ResponseForm order={shown.order.terms} />{/key}
      </Panel>
    {/if}
  </Board>
</Board>

<style>
  .status {
    font-size: 1.3em;
    font-variant-numeric: tabular-nums;
  }
</style>
