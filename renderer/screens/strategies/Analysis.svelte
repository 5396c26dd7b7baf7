<script lang="ts">
  import type { StrategyView } from '../../../api/index.ts';
  import { CENT, describeNet, formatCount, Position } from '../../../engine/index.ts';
  import Empty from '../../parts/Empty.svelte';
  import Facts from '../../parts/Facts.svelte';
  import { dollarsText, priceText } from '../../parts/format.ts';
  import Panel from '../../parts/Panel.svelte';
  import { tradedLegs } from '../../trading/explain/legs.ts';
  import { workspaceBuilder } from '../../trading/ticket/strategy-builder.svelte.ts';
  import PayoffChart from './PayoffChart.svelte';

  const { strategy }: { strategy: StrategyView | undefined } = $props();
  const builder = workspaceBuilder();
  const side = $derived(builder.order.side);
  const units = $derived(builder.units ?? 1);

  const position = $derived.by(() => {
    if (!strategy) return undefined;
    const volatilities = Object.fromEntries(
      strategy.markets.map(({ series, volatility }) => [series, volatility]),
    );
    return new Position(tradedLegs({ legs: strategy.legs, side }), volatilities);
  });
  const price = $derived(builder.limit ?? strategy?.derived[side === 'buy' ? 'ask' : 'bid']);
  const paid = $derived(price !== undefined && side === 'sell' ? -price : price);
  const payoff = $derived(paid === undefined ? undefined : position?.payoff(paid));

  const outcomes = $derived.by(() => {
    if (!payoff) return {};
    const about = position?.isModelled ? 'about ' : '';
    const most = (amount: number): string => {
      if (amount === Infinity) return 'Unlimited';
      return amount > 0 ? about + dollarsText(amount * units) : 'None';
    };
    const breakEvens = payoff.breakEvens.map((each) => priceText(Math.round(each / CENT) * CENT)).join(', ');
    return {
      'Maximum gain': most(payoff.best),
      'Maximum loss': most(-payoff.worst),
      'Break-even': breakEvens === '' ? 'None' : about + breakEvens,
    };
  });

  const greeks = $derived.by(() => {
    if (!position || strategy?.underlying === undefined)
      return { Greeks: 'They need a price for the underlying.' };
    const { delta, gamma, theta, vega } = position.greeks(strategy.underlying, strategy.valuedAt);
    const shares = (count: number): string =>
      (count * units).toLocaleString('en-US', { maximumFractionDigits: 1, signDisplay: 'exceptZero' });
    return {
      'Delta, shares': shares(delta),
      'Gamma, per $1': shares(gamma),
      'Theta, a day': dollarsText(theta * units),
      'Vega, a point': dollarsText(vega * units),
    };
  });
</script>

<Panel title="Payoff">
  {#snippet tools()}
    {#if strategy && price !== undefined}
      <span class="muted clip">
        To {side}
        {formatCount(units)} for {describeNet(side, price)}{builder.limit === undefined
          ? ', the derived price'
          : ''}
      </span>
    {/if}
  {/snippet}
  {#if strategy && position}
    <div class="stack figures">
      {#if payoff && paid !== undefined}
        <Facts facts={outcomes} />
        <PayoffChart
          {position}
          {payoff}
          {paid}
          {units}
          underlying={strategy.underlying}
          now={strategy.valuedAt}
        />
      {:else}
        <Empty>The legs give no market on this side. Type a net price in the ticket to see the payoff.</Empty>
      {/if}
      <Facts facts={greeks} />
    </div>
  {:else}
    <Empty>Add a leg to see the Greeks, and the payoff today and at expiry.</Empty>
  {/if}
</Panel>

<style>
  .stack {
    flex: 1;
    gap: 3px;
    min-height: 0;
    padding: 5px 10px;
  }
</style>
