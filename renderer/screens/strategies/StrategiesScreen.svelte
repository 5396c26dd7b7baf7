<script lang="ts">
  import { formatLeg, isStock } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Empty from '../../parts/Empty.svelte';
  import { counted } from '../../parts/format.ts';
  import Panel from '../../parts/Panel.svelte';
  import Split from '../../parts/Split.svelte';
  import TabbedPanel from '../../parts/TabbedPanel.svelte';
  import { acting } from '../../state/acting.ts';
  import { chainChoice } from '../../trading/market/chain-choice.ts';
  import Chain from '../../trading/market/Chain.svelte';
  import type { PricePick } from '../../trading/market/series.svelte.ts';
  import { workspaceBuilder } from '../../trading/ticket/strategy-builder.svelte.ts';
  import Analysis from './Analysis.svelte';
  import ComplexForm from './ComplexForm.svelte';
  import LegsPanel from './LegsPanel.svelte';
  import Markets from './Markets.svelte';
  import { STRATEGY_TABS } from './tabs.ts';

  const builder = workspaceBuilder();
  const view = watch('strategy', () =>
    builder.legs.every(isStock) ? undefined : { legs: builder.legs.map(formatLeg) },
  );
  const strategy = $derived(view.data);
  const exposures = watch('complexExposures', () => ({}));
  const running = $derived(exposures.data?.length ?? 0);

  const TICKET_WIDTH = 300;
  let windowWidth = $state(window.innerWidth);

  function onpick({ series, side }: PricePick): void {
    builder.add(chainChoice.symbol, { side: side === 'bid' ? 'sell' : 'buy', ratio: 1, series });
  }
</script>

<svelte:window bind:innerWidth={windowWidth} />

{#snippet chain()}<Chain selected={undefined} nbbo={false} {onpick} />{/snippet}
{#snippet markets()}<Markets {strategy} />{/snippet}
{#snippet legs()}<LegsPanel {strategy} problem={view.problem} />{/snippet}
{#snippet analysis()}<Analysis {strategy} />{/snippet}
{#snippet ticket()}
  <Panel title="Complex ticket">
    {#snippet tools()}<span class="muted">{acting.user?.id}</span>{/snippet}
    {#if acting.user}
      <ComplexForm --form-flex="1" user={acting.user} {strategy} />
    {:else}
      <Empty>Market Operations sends no orders. Choose a member's user under Acting as.</Empty>
    {/if}
  </Panel>
{/snippet}
{#snippet lists()}
  <TabbedPanel
    {...STRATEGY_TABS}
    note={running > 0 ? `${counted(running, 'exposure')} running` : undefined}
  />
{/snippet}

{#snippet top()}<Split
    label="Chain and markets"
    direction="row"
    share={71}
    first={chain}
    second={markets}
  />{/snippet}
{#snippet middle()}<Split
    label="Legs and payoff"
    direction="row"
    share={54}
    first={legs}
    second={analysis}
  />{/snippet}
{#snippet work()}<Split
    label="Chain and legs"
    direction="column"
    share={49}
    first={top}
    second={middle}
  />{/snippet}
{#snippet panels()}<Split
    label="Builder and lists"
    direction="column"
    share={74}
    first={work}
    second={lists}
  />{/snippet}

<Split
  label="Builder and ticket"
  direction="row"
  share={100 - (100 * TICKET_WIDTH) / windowWidth}
  first={panels}
  second={ticket}
/>
