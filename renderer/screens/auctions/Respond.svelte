<script lang="ts">
  import { untrack } from 'svelte';
  import type { LiveAuction } from '../../../api/index.ts';
  import {
    CENT,
    formatCount,
    formatPrice,
    isStock,
    opposite,
    type Capacity,
    type CommandRequest,
    type Price,
    type Problem,
    type Side,
    type User,
  } from '../../../engine/index.ts';
  import Form from '../../parts/form/Form.svelte';
  import Segmented from '../../parts/form/Segmented.svelte';
  import SelectField from '../../parts/form/SelectField.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { priceText, SIDE_LABELS } from '../../parts/format.ts';
  import { optionsFrom } from '../../parts/options.ts';
  import { check } from '../../state/check.svelte.ts';
  import { announce, optional } from '../../state/commands.ts';
  import { capacityOptions } from '../../trading/choices.ts';
  import AllowanceField from '../../trading/ticket/AllowanceField.svelte';
  import { MARKINGS, offersAllowance, sellsStock, type Marking } from '../../trading/ticket/complex-draft.ts';
  import { newOrderId } from '../../trading/ticket/send-order.ts';
  import { enter } from './entry.svelte.ts';

  interface Draft {
    side: Side;
    qty: string;
    price: string;
    capacity: Capacity;
    marking: Marking;
    allowance: string;
  }

  const { auction, user }: { auction: LiveAuction; user: User } = $props();
  const first = untrack(() => auction);
  const draft = $state<Draft>({
    side: opposite(first.side ?? 'buy'),
    qty: String(first.qty ?? ''),
    price: priceText(first.price),
    capacity: 'firm',
    marking: 'long',
    allowance: '',
  });

  // This id is only for asking the host beforehand. Each response gets a fresh one.
  const checkingId = newOrderId();
  const requestFor = (qty: string, price: string, id = checkingId): CommandRequest => ({
    type: 'respond',
    id,
    by: user.id,
    auction: first.auction,
    [draft.side]: qty,
    price,
    ...(user.role !== 'market-maker' && { capacity: draft.capacity }),
    ...(sellsStock(first.legs ?? [], draft.side) && { marking: draft.marking }),
    ...(offersAllowance(first.legs?.some(isStock) ?? false) && {
      tradeValueAllowance: optional(draft.allowance),
    }),
  });
  const respond = (qty: string, price: string): Promise<Problem | undefined> =>
    enter(requestFor(qty, price, newOrderId()), () => 'The response is in. Nobody else can see it.');

  const request = $derived(requestFor(draft.qty, draft.price));
  const verdict = check(
    () => (draft.qty.trim() !== '' && draft.price.trim() !== '' ? request : undefined),
    () => auction,
  );

  /** The auction's price, improved by some cents. It cannot be worked out if the notice withholds a term. */
  function bettered(cents: number): Price | undefined {
    const { side, qty, price } = auction;
    if (side === undefined || qty === undefined || price === undefined) return undefined;
    return price + (side === 'buy' ? -cents : cents) * CENT;
  }

  const clicks = ['Match', 'Improve'].map((label, cents) => ({
    label,
    cents,
    verdict: check(
      () =>
        bettered(cents) === undefined
          ? undefined
          : requestFor(String(auction.qty), priceText(bettered(cents))),
      () => auction,
    ),
  }));
</script>

<div class="inline clicks">
  {#each clicks as { label, cents, verdict: { problem } } (label)}
    {@const price = bettered(cents)}
    {#if price !== undefined}
      <button
        class={draft.side}
        data-once
        disabled={problem !== undefined}
        title={problem?.text ?? 'Sends this response at once'}
        onclick={() => announce(respond(String(auction.qty), formatPrice(price)))}
      >
        {label}: {draft.side}
        {formatCount(auction.qty ?? 0)} at {formatPrice(price)}
      </button>
    {/if}
  {/each}
</div>
<Form
  action="Send response"
  tone={draft.side}
  values={request}
  warning={verdict.problem}
  onsubmit={() => respond(draft.qty, draft.price)}
>
  {#if first.side === undefined}
    <Segmented label="Side" tone={draft.side} options={optionsFrom(SIDE_LABELS)} bind:value={draft.side} />
  {/if}
  <TextField label="Size to {draft.side}" keys={['buy', 'sell', 'qty']} bind:value={draft.qty} />
  <TextField label={first.legs ? 'Net price' : 'Price'} keys={['price']} bind:value={draft.price} />
  {#if 'capacity' in request}<SelectField
      label="Capacity"
      options={capacityOptions()}
      bind:value={draft.capacity}
    />{/if}
  {#if 'marking' in request}<SelectField
      label="Stock sale"
      options={MARKINGS}
      bind:value={draft.marking}
    />{/if}
  {#if 'tradeValueAllowance' in request}<AllowanceField bind:value={draft.allowance} />{/if}
</Form>

<style>
  .clicks {
    flex-wrap: wrap;
    padding: 0 10px;
  }
</style>
