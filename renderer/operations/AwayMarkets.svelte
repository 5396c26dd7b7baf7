<script lang="ts">
  import { DEFAULT_AWAY_MARKET, type AwayQuote, type Problem } from '../../engine/index.ts';
  import { perform } from '../host/commands.ts';
  import AwayQuotes from '../market/AwayQuotes.svelte';
  import Chain from '../market/Chain.svelte';
  import { quoteDraft, quoteSides } from '../market/quote-draft.ts';
  import QuoteFields from '../market/QuoteFields.svelte';
  import { watchSeries } from '../market/series.svelte.ts';
  import SeriesField from '../market/SeriesField.svelte';
  import Form from '../parts/form/Form.svelte';
  import TextField from '../parts/form/TextField.svelte';
  import Panel from '../parts/Panel.svelte';
  import Board from '../parts/Board.svelte';
  import RoutedOrders from './RoutedOrders.svelte';
  import SimulatedNote from './SimulatedNote.svelte';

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
      <SimulatedNote />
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
