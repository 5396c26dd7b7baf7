<script lang="ts">
  import {
    averagePrice,
    describeOrderOn,
    formatCount,
    formatPrice,
    priceImprovement,
    type AuctionResultEvent,
    type Award,
    type Price,
  } from '../../../engine/index.ts';
  import Facts from '../../parts/Facts.svelte';
  import { priceText } from '../../parts/format.ts';
  import Rule from '../../parts/Rule.svelte';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { explain } from '../../trading/explain/subject.svelte.ts';

  const ROLES: Readonly<Record<Award['role'], string>> = {
    contra: 'contra side',
    response: 'response',
    book: 'on the book',
    legs: "The legs' own books",
  };

  const { result }: { result: AuctionResultEvent } = $props();
  const { order, orderId, filled, premium, reason, marketPrice, awards } = $derived(result);

  function against(benchmark: Price | undefined): string | undefined {
    const gain = priceImprovement(result, benchmark);
    if (gain === undefined) return undefined;
    const verdict =
      gain === 0 ? 'The same as' : `${formatPrice(Math.abs(gain))} ${gain > 0 ? 'better' : 'worse'} than`;
    return `${verdict} ${priceText(benchmark)}`;
  }
</script>

<div class="stack padded figures">
  <p>
    <strong>{order.by}: {describeOrderOn(exchange.status.venue, order)}</strong>
    <button class="link" onclick={() => explain({ kind: 'order', orderId })}>History</button>
  </p>
  <Facts
    facts={{
      Traded: `${formatCount(filled)} of ${formatCount(order.qty)}`,
      Average: priceText(averagePrice(premium, filled)),
      'Against its price': against(order.price),
      'Against the market': against(marketPrice),
    }}
  />
  <p>{reason.text} <Rule rule={reason.rule} /></p>
  <ol aria-label="Allocation">
    {#each awards as award (award)}
      <li>
        <p class="inline">
          <span>
            {#if award.user}<strong>{award.user}</strong>,{/if}
            {ROLES[award.role]}
          </span>
          <strong class="push">{formatCount(award.qty)} at {formatPrice(award.price)}</strong>
        </p>
        <p class="muted">{award.reason.text} <Rule rule={award.reason.rule} /></p>
      </li>
    {/each}
  </ol>
</div>

<style>
  div {
    overflow-wrap: anywhere;
  }

  li {
    padding: 5px 0;
    border-top: 1px solid var(--line);
  }
</style>
