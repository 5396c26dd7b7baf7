<script lang="ts">
  import type { StrategyView } from '../../../api/index.ts';
  import {
    commonFactor,
    fromTemplate,
    SHARES_PER_CONTRACT,
    shifted,
    strategyTitle,
    TEMPLATE_NAMES,
    type Problem,
    type TemplateName,
  } from '../../../engine/index.ts';
  import { query, watch } from '../../connection/views.svelte.ts';
  import Callout from '../../parts/Callout.svelte';
  import Empty from '../../parts/Empty.svelte';
  import Select from '../../parts/form/Select.svelte';
  import { optionsOf } from '../../parts/options.ts';
  import Panel from '../../parts/Panel.svelte';
  import { toast } from '../../state/toasts.svelte.ts';
  import { chainChoice } from '../../trading/market/chain-choice.ts';
  import { workspaceBuilder } from '../../trading/ticket/strategy-builder.svelte.ts';
  import LegTable from './LegTable.svelte';
  import SaveDialog from './SaveDialog.svelte';

  const { strategy, problem }: { strategy: StrategyView | undefined; problem: Problem | undefined } =
    $props();

  const SHIFTS = [
    { label: 'Lower strikes', along: 'strike', direction: -1 },
    { label: 'Higher strikes', along: 'strike', direction: 1 },
    { label: 'Earlier', along: 'expiration', direction: -1 },
    { label: 'Later', along: 'expiration', direction: 1 },
  ] as const;

  const builder = workspaceBuilder();
  const listed = watch('listedSeries', () => (builder.symbol === '' ? undefined : { class: builder.symbol }));
  const isEmpty = $derived(builder.legs.length === 0);
  const factor = $derived(commonFactor(builder.legs));
  const warning = $derived(problem ?? (builder.legs.length > 1 ? strategy?.fault : undefined));
  let template = $state('');
  let saving = $state(false);

  async function build(name: TemplateName): Promise<void> {
    const { symbol, expiration } = chainChoice;
    const [series, chain] = await Promise.all([
      query('listedSeries', { class: symbol }),
      query('chain', { class: symbol, expiration, count: 0 }),
    ]);
    const stock = chain.result?.underlying;
    const underlying = stock && (stock.bid + stock.ask) / 2;
    const legs = fromTemplate(name, { symbol, expiration, underlying, listed: series.result ?? [] });
    if (legs) builder.loadTemplate(symbol, legs);
    else
      toast(
        `${symbol} lacks the strikes, or the later expiration, for that template in ${expiration}.`,
        'bad',
      );
  }

  function choose(value: string): void {
    template = value;
    const name = TEMPLATE_NAMES.find((each) => each === value);
    if (name) void build(name).finally(() => (template = ''));
  }

  function addStock(side: 'buy' | 'sell'): void {
    const symbol = isEmpty ? chainChoice.symbol : builder.symbol;
    builder.add(symbol, { side, ratio: SHARES_PER_CONTRACT, series: symbol });
  }
</script>

<Panel title="Strategy">
  {#snippet tools()}
    <Select
      aria-label="Template"
      options={optionsOf(TEMPLATE_NAMES, 'Template…')}
      disabled={!chainChoice.expiration}
      bind:value={() => template, choose}
    />
    <button disabled={!chainChoice.listed} onclick={() => addStock('buy')}>Buy stock</button>
    <button disabled={!chainChoice.listed} onclick={() => addStock('sell')}>Sell stock</button>
    <button class="push" disabled={!strategy || strategy.fault !== undefined} onclick={() => (saving = true)}>
      Save…
    </button>
    <button disabled={isEmpty} onclick={() => builder.edit([])}>Clear</button>
  {/snippet}
  {#if isEmpty}
    <Empty>Click an offer in the chain to buy a leg, or a bid to sell one. Or start from a template.</Empty>
  {:else}
    <div class="stack">
      <h3>{strategyTitle(builder.legs)}</h3>
      {#if builder.order.side === 'sell' && builder.legs.length > 1}
        <p class="sell">The ticket sells this, which reverses every leg below.</p>
      {/if}
      <div class="inline moves">
        <button class="small" title="Reverses every leg" onclick={() => builder.flip()}>Flip</button>
        {#each SHIFTS as { label, along, direction } (label)}
          {@const moved = shifted(builder.legs, listed.data ?? [], along, direction)}
          <button
            class="small"
            title="Moves every option by one {along}"
            disabled={!moved}
            onclick={() => moved && builder.edit(moved)}
          >
            {label}
          </button>
        {/each}
        {#if factor > 1 && builder.legs.length > 1}
          <button class="small solid" onclick={() => builder.reduce()}>Reduce ratio by {factor}</button>
        {/if}
      </div>
      {#if warning}<Callout tone="warn" rule={warning.rule}>{warning.text}</Callout>{/if}
      <LegTable listed={listed.data ?? []} markets={strategy?.markets} />
    </div>
  {/if}
</Panel>

{#if saving}<SaveDialog legs={builder.legs} onclose={() => (saving = false)} />{/if}

<style>
  .stack {
    gap: 6px;
    padding: 7px 10px;
  }

  .moves {
    flex-wrap: wrap;
    gap: 4px;
  }
</style>
