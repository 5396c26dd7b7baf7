<script lang="ts">
  import { formatCount, formatPrice } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Callout from '../../../parts/Callout.svelte';
  import Empty from '../../../parts/Empty.svelte';
  import { counted } from '../../../parts/format.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { newOrderId } from '../../../trading/ticket/order-id.ts';
  import { workspaceDesk } from './desk.svelte.ts';
  import { inDeskWords } from './problem-words.ts';
  import Shares from './Shares.svelte';

  const { by }: { by: string } = $props();
  const desk = workspaceDesk();
  // Never sent: each submission gets a fresh id.
  const checkingId = newOrderId();
  const typed = $derived(desk.instrument && desk.qty.trim() !== '' && desk.price.trim() !== '');
  const outlook = watch('floorOutlook', () => (typed ? { request: desk.cross(by, checkingId) } : undefined));
  const problem = $derived(outlook.problem ?? outlook.data?.problem);
</script>

<Panel title="Before you submit">
  {#if problem}
    <div class="padded">
      <Callout tone="bad" title="Would be rejected." rule={problem.rule}>{inDeskWords(problem)}</Callout>
    </div>
  {:else if outlook.data}
    {@const { obstacle, clears, split, shares, short } = outlook.data}
    <div class="stack padded">
      {#if obstacle}
        <Callout tone="warn" title="Would be returned." rule={obstacle.rule}>{obstacle.text}</Callout>
      {:else if clears}
        <Callout tone="warn" title="Clears the book first." rule={clears.rule}>
          {clears.text} The shares below are of the whole order, so they shrink by what the book takes.
        </Callout>
      {:else}
        <Callout title="Would trade.">
          Nothing in {desk.flags.snapshot ? "the Snapshot's" : 'the present'} market stands in its way.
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
          Nobody in the crowd is there for {counted(short, desk.legs.length > 1 ? 'unit' : 'contract')}, which
          would come back to you.
        </Callout>
      {/if}
      {#if obstacle}<p class="muted">If the market moved out of its way:</p>{/if}
      <Shares label="Shares" {shares} />
    </div>
  {:else if !typed}
    <Empty>
      Give a series, a quantity and a price, to see whether it would trade and who would get what.
    </Empty>
  {/if}
</Panel>
