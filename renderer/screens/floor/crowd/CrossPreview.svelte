<script lang="ts">
  import { formatCount, formatPrice } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Callout from '../../../parts/Callout.svelte';
  import Empty from '../../../parts/Empty.svelte';
  import { counted } from '../../../parts/format.ts';
  import Panel from '../../../parts/Panel.svelte';
  import Rule from '../../../parts/Rule.svelte';
  import { newOrderId } from '../../../trading/ticket/send-order.ts';
  import { actingFloorTicket } from './floor-ticket.svelte.ts';
  import { inScreenWords } from './submit.ts';

  const { by }: { by: string } = $props();
  const ticket = actingFloorTicket();
  // This id is only for asking the host beforehand. Each submission gets a fresh one.
  const checkingId = newOrderId();
  const typed = $derived(ticket.instrument && ticket.qty.trim() !== '' && ticket.price.trim() !== '');
  const preview = watch('floorOutlook', () =>
    typed ? { request: ticket.cross(by, checkingId) } : undefined,
  );
  const problem = $derived(preview.problem ?? preview.data?.problem);
</script>

<Panel title="Before you submit">
  {#if problem}
    <div class="padded">
      <Callout tone="bad" title="Would be rejected." rule={problem.rule}>{inScreenWords(problem)}</Callout>
    </div>
  {:else if preview.data}
    {@const { obstacle, clears, split, shares, short } = preview.data}
    <div class="stack padded">
      {#if obstacle}
        <Callout tone="warn" title="Would be returned." rule={obstacle.rule}>{obstacle.text}</Callout>
      {:else if clears}
        <Callout tone="warn" title="Clears the book first." rule={clears.rule}>
          {clears.text} The shares below are of the whole order, so they shrink by what the book takes.
        </Callout>
      {:else}
        <Callout title="Would trade.">
          Nothing in {ticket.flags.snapshot ? "the Snapshot's" : 'the present'} market stands in its way.
        </Callout>
      {/if}
      {#if split}
        {@const parts = split.filter(({ qty }) => qty > 0)}
        <p>
          Split price: {parts
            .map(({ qty, price }) => `${formatCount(qty)} at ${formatPrice(price)}`)
            .join(' and ')}.
        </p>
      {/if}
      {#if short > 0}
        <Callout tone="warn">
          Nobody in the crowd is there for {counted(short, ticket.legs.length > 1 ? 'unit' : 'contract')},
          which would come back to you.
        </Callout>
      {/if}
      {#if obstacle}<p class="muted">If the market moved out of its way:</p>{/if}
      <table class="figures" aria-label="Shares">
        <thead class="muted">
          <tr><th>Who</th><th class="number">Gets</th><th class="number">At</th><th>Why</th></tr>
        </thead>
        <tbody>
          {#each shares as share (share)}
            <tr>
              <td>{share.by}</td>
              <td class="number">{formatCount(share.qty)}</td>
              <td class="number">{formatPrice(share.price - (ticket.tie?.offset ?? 0))}</td>
              <td class="why">{share.reason.text} <Rule rule={share.reason.rule} /></td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  {:else if !typed}
    <Empty>
      Give a series, a quantity and a price, to see whether it would trade and who would get what.
    </Empty>
  {/if}
</Panel>

<style>
  th,
  td {
    padding: 2px 12px 2px 0;
    font-weight: normal;
    text-align: left;
    vertical-align: top;
  }

  .number {
    text-align: right;
  }

  .why {
    width: 100%;
  }
</style>
