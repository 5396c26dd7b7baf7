<script lang="ts">
  import { formatInstant } from '../../../engine/index.ts';
  import Dialog from '../../parts/Dialog.svelte';
  import Facts from '../../parts/Facts.svelte';
  import { capitalised } from '../../parts/format.ts';
  import { explain, explained } from '../../trading/explain/subject.svelte.ts';
  import FillDialog from '../../trading/fills/FillDialog.svelte';
  import { riskFacts } from '../../trading/risk/risk-status.ts';
  import OrderExplanation from './OrderExplanation.svelte';
  import TradeExplanation from './TradeExplanation.svelte';
  import TripFills from './TripFills.svelte';

  const TITLES = { order: 'Order', trade: 'Why this fill', entry: 'Journal entry' };
  const subject = $derived(explained());

  // Close the dialog when the workspace changes, because its order and trade ids belong to the old one.
  $effect(() => () => explain(undefined));
</script>

{#if subject?.kind === 'fill'}
  {#key subject}
    <FillDialog
      tradeId={subject.tradeId}
      side={subject.side}
      action={subject.action}
      onclose={() => explain(undefined)}
    />
  {/key}
{:else if subject}
  {#key subject}
    <Dialog title={TITLES[subject.kind]} width={700} onclose={() => explain(undefined)}>
      <div class="stack padded">
        {#if subject.kind === 'order'}
          <OrderExplanation orderId={subject.orderId} />
        {:else if subject.kind === 'trade'}
          <TradeExplanation trade={subject.trade} />
        {:else}
          {@const { seq, text, rule, topic, event } = subject.entry}
          <p>{text}</p>
          <Facts
            facts={{
              Entry: String(seq),
              Time: formatInstant(event.at),
              Topic: capitalised(topic),
              ...riskFacts(event),
              Rule: rule,
            }}
          />
          {#if event.type === 'tripped' && event.tradeIds.length > 0}<TripFills {seq} trip={event} />{/if}
        {/if}
      </div>
    </Dialog>
  {/key}
{/if}

<style>
  div {
    gap: 12px;
    overflow-wrap: anywhere;
  }
</style>
