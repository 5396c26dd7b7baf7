<script lang="ts">
  import { DEFAULT_AWAY_MARKET, type AwayQuote, type Problem } from '../../../engine/index.ts';
  import Board from '../../parts/Board.svelte';
  import Form from '../../parts/form/Form.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import Panel from '../../parts/Panel.svelte';
  import { perform } from '../../state/commands.ts';
  import AwayQuotes from '../../trading/market/AwayQuotes.svelte';
  import Chain from '../../trading/market/Chain.svelte';
  import { watchSeries } from '../../trading/market/series.svelte.ts';
  import SeriesField from '../../trading/market/SeriesField.svelte';
  import SimulatedMarketNote from '../../trading/market/SimulatedMarketNote.svelte';
  import { quoteDraft, quoteSides } from '../../trading/quotes/quote-draft.ts';
  import QuoteFields from '../../trading/quotes/QuoteFields.svelte';
  import RoutedOrders from './RoutedOrders.svelte';

  let series = $state('');
  let market = $state<string>(DEFAULT_AWAY_MARKET);
  let draft = $state(quoteDraft());
  const view = watchSeries(() => series);
  const request = $derived({ type: 'away' as const, market, series, ...quoteSides(draft) });

  function edit(quote: AwayQuote): void {
    market = quote.market;
    draft = quoteDraft(quote);
  }

  function save(): Promise<Problem | undefined> {
    const done = (request.bid ?? request.ask) ? 'set' : 'removed';
    return perform(request, `${market.toUpperCase()}'s quote was ${done}.`);
  }
</script>

<Board columns="minmax(0, 1fr) 380px" rows="minmax(0, 3fr) minmax(0, 2fr)">
  <div>
    <Chain selected={view.data} nbbo onpick={(pick) => (series = pick.series)}>
      {#snippet tools()}<span class="muted">Showing the NBBO</span>{/snippet}
    </Chain>
  </div>
  <Panel title="Away quote">
    <Form action="Set away quote" values={request} onsubmit={save}>
      <SeriesField bind:value={series} />
      <TextField label="Market" keys={['market']} wide bind:value={market} />
      <QuoteFields bind:draft />
      <p class="wide muted">
        This replaces that market's quote in the series. Empty both prices to remove it.
      </p>
      <SimulatedMarketNote />
    </Form>
    {#if view.data}
      <AwayQuotes
        quotes={view.data.depth.away}
        empty="No away market quotes this series. Set a quote above."
        onopen={edit}
      />
    {/if}
  </Panel>
  <RoutedOrders bind:market />
</Board>

<style>
  div {
    display: flex;
    grid-row: span 2;
  }
</style>
