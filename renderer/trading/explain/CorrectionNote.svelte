<script lang="ts">
  import type { TradeDetail } from '../../../api/index.ts';
  import { formatPrice } from '../../../engine/index.ts';
  import Callout from '../../parts/Callout.svelte';

  const { detail }: { detail: TradeDetail } = $props();
  const last = $derived(
    detail.history.map(({ event }) => event).findLast((event) => event.type === 'corrected'),
  );
</script>

{#if detail.correction}
  <Callout
    tone="warn"
    title={detail.price === undefined ? 'Nullified.' : `Adjusted to ${formatPrice(detail.price)}.`}
    rule={last?.reason.rule}
  >
    It printed at {formatPrice(detail.trade.price)}. {last?.reason.text}
  </Callout>
{/if}
