<script lang="ts">
  import { watch } from '../../../connection/views.svelte.ts';
  import Empty from '../../../parts/Empty.svelte';
  import { counted } from '../../../parts/format.ts';
  import Panel from '../../../parts/Panel.svelte';
  import { optional } from '../../../state/commands.ts';
  import { chainChoice } from '../../../trading/market/chain-choice.ts';
  import ChainTools from '../../../trading/market/ChainTools.svelte';
  import { getBadgeContext } from '../protections/badge-context.ts';
  import { Drafts } from './drafts.svelte.ts';
  import PlanBar from './PlanBar.svelte';
  import SheetTable from './SheetTable.svelte';

  const user = getBadgeContext().badge.id;
  const id = { user, class: chainChoice.symbol, expiration: chainChoice.expiration };
  const isListed = id.expiration !== '';
  const drafts = new Drafts();
  let volatility = $state('');

  const sheet = watch('quoteSheet', () => (isListed ? id : undefined));
  const model = watch('theoreticalValues', () =>
    isListed ? { ...id, volatility: optional(volatility) } : undefined,
  );
  const count = $derived(drafts.typed.size);
  const send = (): void => void drafts.send(user);
</script>

<Panel title="Quote sheet">
  {#snippet tools()}
    <ChainTools underlying={sheet.data?.underlying} />
    <button class="push" disabled={count === 0} onclick={() => drafts.clear()}>Discard</button>
    <button class="solid" data-once disabled={count === 0} onclick={send}>
      Send {count === 0 ? 'quotes' : counted(count, 'quote')}
    </button>
  {/snippet}
  {#if isListed}
    <PlanBar {id} model={model.data} bind:volatility onpriced={(quotes) => drafts.load(quotes)} />
    <SheetTable sheet={sheet.data} values={model.data?.values} {drafts} onsend={send} />
  {:else}
    <Empty>{id.class} has no series. List some under Operations, Listings.</Empty>
  {/if}
</Panel>
