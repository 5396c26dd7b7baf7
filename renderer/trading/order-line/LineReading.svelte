<!-- An order read back in words, with its market and what the exchange would say to it now. -->
<script lang="ts">
  import {
    CAPACITY_LABELS,
    describeNet,
    formatCount,
    formatLeg,
    formatPrice,
    instructionLabels,
    isStock,
    parseCommand,
    parseSeries,
    formatStrike,
    signOf,
    strategyKind,
    TIF_LABELS,
    wholeRequest,
    type CommandRequest,
    type OrderInstructions,
    type Problem,
    type TicketEntry,
    type TicketTerms,
  } from '../../../engine/index.ts';
  import { host } from '../../connection/connection.svelte.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import { priceText, SIDE_LABELS } from '../../parts/format.ts';
  import Rule from '../../parts/Rule.svelte';
  import { exchange } from '../../state/exchange.svelte.ts';

  const { ticket, user }: { ticket: TicketEntry; user: string } = $props();

  const DATE = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' });

  // As text, so that nothing is asked again while the line still means the same.
  const asked = $derived(JSON.stringify(wholeRequest(ticket.request, user, 0)));
  const terms = $derived(parseCommand(JSON.parse(asked)).value as TicketTerms);
  const series = watch('series', () => (terms.series ? { series: terms.series } : undefined));
  const strategy = watch('strategy', () => terms.legs && { legs: terms.legs.map(formatLeg) });
  const market = $derived.by(() => {
    const { bid, ask } = series.data?.nbbo ?? {};
    const prices = strategy.data?.national ?? { bid: bid?.price, ask: ask?.price };
    return `Bid ${priceText(prices.bid) || 'none'}, offer ${priceText(prices.ask) || 'none'}`;
  });
  const circumstances = $derived(
    JSON.stringify([market, exchange.status.day, exchange.status.lockOuts, exchange.status.connectionsDown]),
  );
  let answer = $state.raw<{ asked: string; problem?: Problem; warning?: Problem }>();
  const verdict = $derived(answer?.asked === asked ? answer : undefined);

  $effect(() => {
    const question = { asked, circumstances };
    let current = true;
    void host.call('check', JSON.parse(question.asked) as CommandRequest).then(({ result }) => {
      if (current && result) answer = { asked: question.asked, ...result };
    });
    return () => (current = false);
  });

  function inWords(name: string): string {
    const option = parseSeries(name);
    if (!option) return `${name} shares`;
    const { root, expiration, strike, right } = option;
    return `${root} ${DATE.format(new Date(expiration))} ${formatStrike(strike)} ${right === 'C' ? 'calls' : 'puts'}`;
  }

  const limit = $derived.by(() => {
    const { price, side, legs } = terms;
    if (price === undefined) return 'at the market';
    return legs ? `for ${describeNet(side, price)}` : `at ${formatPrice(price)}`;
  });

  /** The legs as this order trades them, so a sale shows each one reversed. */
  const legs = $derived(
    (terms.legs ?? []).map((leg) => ({
      ...leg,
      side: signOf(leg.side) === signOf(terms.side) ? ('buy' as const) : ('sell' as const),
    })),
  );
  const kind = $derived(legs.some(isStock) && terms.legPrices ? 'Tied to stock' : strategyKind(legs));
  const labels = $derived(
    [
      terms.stop !== undefined && `Stop ${formatPrice(terms.stop)}`,
      terms.tif && `${TIF_LABELS[terms.tif]} ${terms.until ?? ''}`.trim(),
      ...instructionLabels(terms as OrderInstructions, exchange.status.venue),
      terms.position && `To ${terms.position}`,
      terms.capacity && CAPACITY_LABELS[terms.capacity],
      terms.customer && `For ${terms.customer}`,
      terms.subAccount && `Account ${terms.subAccount}`,
      terms.giveUp && `Give Up ${terms.giveUp}`,
      terms.cmta && `CMTA ${terms.cmta}`,
      ticket.note,
    ].filter(Boolean),
  );
</script>

<p>
  <strong class={terms.side}>{SIDE_LABELS[terms.side]} {formatCount(terms.qty)}</strong>
  <strong>{terms.series ? inWords(terms.series) : terms.qty === 1 ? 'spread' : 'spreads'} {limit}</strong>
  {#if terms.legs}<span class="muted">· {kind}</span>{/if}
  {#if labels.length > 0}<span>· {labels.join(' · ')}</span>{/if}
</p>
{#if terms.legs}
  <p class="legs">
    {#each legs as leg, at (at)}
      {@const price = terms.legPrices?.[at]}
      <span>
        <span class={leg.side}>{SIDE_LABELS[leg.side]} {formatCount(leg.ratio * terms.qty)}</span>
        {inWords(leg.series)}{price === undefined ? '' : ` at ${formatPrice(price)}`}
      </span>
    {/each}
  </p>
{/if}
<p class="muted">
  {market}.
  {#if terms.mechanism}
    It trades on the floor: stage it, then take it to the crowd.
  {:else if verdict?.problem}
    <span class="warn">If sent now: {verdict.problem.text}</span>
    <Rule rule={verdict.problem.rule} />
  {:else if verdict}
    The exchange would accept it.
  {/if}
  {#if verdict?.warning}<span class="warn">{verdict.warning.text}</span>{/if}
</p>

<style>
  .legs {
    display: flex;
    flex-wrap: wrap;
    gap: 0 16px;
  }
</style>
