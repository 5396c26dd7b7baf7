<script lang="ts">
  import { describeEvent, type Problem, type User } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Callout from '../../../parts/Callout.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import { counted, sizedPriceText } from '../../../parts/format.ts';
  import { check } from '../../../state/check.svelte.ts';
  import { perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { LOCK_OPTIONS } from '../../../trading/choices.ts';
  import { chainChoice } from '../../../trading/market/chain-choice.ts';
  import type { SeriesView } from '../../../trading/market/series.svelte.ts';
  import SeriesField from '../../../trading/market/SeriesField.svelte';
  import { elect, purge } from '../../../trading/quotes/quote-actions.ts';
  import { quoteDraft, quoteSides } from '../../../trading/quotes/quote-draft.ts';
  import QuoteFields from '../../../trading/quotes/QuoteFields.svelte';
  import GiveUpWarning from '../../../trading/ticket/GiveUpWarning.svelte';
  import GuaranteeNote from '../../../trading/ticket/GuaranteeNote.svelte';
  import { workspaceOrderTicket } from './order-ticket.svelte.ts';

  const { user, series }: { user: User; series: SeriesView | undefined } = $props();
  const ticket = workspaceOrderTicket();

  const symbol = $derived(series?.class ?? chainChoice.symbol);
  const mine = watch('quotes', () =>
    symbol ? { user: user.id, class: symbol, series: series?.name ?? null } : undefined,
  );
  const live = $derived(mine.data?.quotes.find((quote) => quote.series === series?.name));

  const sides = $derived(quoteSides(ticket.quote));
  const request = $derived({ type: 'quote' as const, by: user.id, series: ticket.series, ...sides });
  const verdict = check(
    () => (ticket.series === '' ? undefined : request),
    () => [series?.nbbo, series?.state],
  );

  function send(): Promise<Problem | undefined> {
    return perform(request, (events) => {
      const own = events.filter((event) => event.type === 'quoteRepriced' || event.type === 'quoteCancelled');
      const changes = own
        .filter((event) => event.user === user.id)
        .map((event) => describeEvent(event, exchange.status.venue).text);
      return ['Quote sent.', ...changes].join(' ');
    });
  }
</script>

<Form
  action={(sides.bid ?? sides.ask) || !live ? 'Send quote' : 'Remove quote'}
  disabled={!(sides.bid ?? sides.ask ?? live)}
  values={request}
  warning={verdict.problem?.code === 'no-guarantee' ? undefined : verdict.problem}
  onsubmit={send}
>
  <SeriesField bind:value={ticket.series} />
  <QuoteFields bind:draft={ticket.quote} />
  <p class="wide muted">This replaces your whole quote in the series. Empty both prices to remove it.</p>
  {#if mine.data}
    {@const { elections, count } = mine.data}
    <SelectField
      label="If a quote would lock or cross an away market"
      options={LOCK_OPTIONS}
      wide
      bind:value={() => elections.awayLock, (awayLock) => elect(user.id, { awayLock })}
    />
    <p class="wide">{user.id} quotes {counted(count, 'series', 'series')} in {symbol}.</p>
    <button type="button" data-once onclick={() => purge(user.id, symbol)}>Purge {symbol}</button>
    <button type="button" data-once onclick={() => purge(user.id)}>Purge all classes</button>
  {/if}
  {#snippet summary()}
    <GuaranteeNote firm={user.firm} />
    <GiveUpWarning user={user.id} />
    {#if live}
      <Callout title="Your quote:">
        {sizedPriceText(live.bid)} × {sizedPriceText(live.ask)}
        <button type="button" class="link" onclick={() => (ticket.quote = quoteDraft(live))}>Edit</button>
      </Callout>
    {/if}
  {/snippet}
</Form>
