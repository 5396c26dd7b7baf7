<script lang="ts">
  import type { LiveAuction } from '../../../api/index.ts';
  import { formatCount, MECHANISM_LABELS, type User } from '../../../engine/index.ts';
  import Facts from '../../parts/Facts.svelte';
  import { priceText, SIDE_LABELS } from '../../parts/format.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { ticking } from '../../state/ticking.svelte.ts';
  import OwnOrder from './OwnOrder.svelte';
  import Respond from './Respond.svelte';

  const WITHHELD = 'Not disclosed';

  const { auction, user }: { auction: LiveAuction; user: User | undefined } = $props();
  const { side, qty, price, agency, contra, responses } = $derived(auction);
  const clock = ticking();
</script>

<article aria-label="Auction {auction.auction}">
  <div class="stack padded">
    <div class="inline">
      <strong>{MECHANISM_LABELS[auction.mechanism]}, auction {auction.auction}</strong>
      <strong role="timer" class="push warn">
        {formatCount(Math.max(0, auction.endsAt - clock.now))} ms left{exchange.status.clock.paused
          ? ', paused'
          : ''}
      </strong>
    </div>
    <p>{auction.series}</p>
    <Facts
      facts={{
        Wants: side ? `To ${SIDE_LABELS[side].toLowerCase()}` : WITHHELD,
        Size: qty === undefined ? WITHHELD : formatCount(qty),
        [auction.legs ? 'Net price' : 'Price']: priceText(price) || WITHHELD,
        For: exchange.labels.capacity[auction.capacity],
        Firm: auction.firm,
      }}
    />
    {#if agency}
      <p class="muted">You started this auction. To answer it, act as another member.</p>
    {/if}
  </div>
  {#if contra}
    <OwnOrder title="Your contra side" record={contra} />
  {:else if agency}
    <OwnOrder title="Your order" record={agency} />
  {:else if user}
    <Respond {auction} {user} />
  {/if}
  {#each responses as record (record.orderId)}<OwnOrder title="Your response" {record} />{/each}
</article>

<style>
  article {
    border-bottom: 3px solid var(--page);
    overflow-wrap: anywhere;
  }

  [role='timer'] {
    white-space: nowrap;
  }
</style>
