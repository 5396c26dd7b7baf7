<script lang="ts">
  import { formatCount, formatPrice, parsePrice } from '../../../../engine/index.ts';
  import TextField from '../../../parts/form/TextField.svelte';
  import { actingFloorTicket } from './floor-ticket.svelte.ts';
  import { netText } from './tie.ts';

  const ticket = actingFloorTicket();

  const readBack = $derived.by(() => {
    const { tie, side, price } = ticket;
    if (!tie) return 'A tied order needs a series, a stock price in cents and a whole delta from 1 to 100.';
    const [, hedge] = tie.legs;
    const qty = Number(ticket.qty.replaceAll(',', ''));
    const shares = qty > 0 ? `${formatCount(qty * hedge.ratio)} shares` : `${hedge.ratio} shares a contract`;
    const net = parsePrice(price) === undefined ? '' : ` The net price is ${netText(tie, price)}.`;
    return `The order ${hedge.side === side ? 'buys' : 'sells'} ${shares} at ${formatPrice(tie.stock)}.${net}`;
  });
</script>

<TextField label="Tied to stock at" placeholder="Not tied" bind:value={ticket.tieDraft.stock} />
<TextField label="Delta" bind:value={ticket.tieDraft.delta} />
{#if ticket.isTied}<p class="wide" class:warn={!ticket.tie} role="status">{readBack}</p>{/if}
