<!-- The notations that a floor ticket must bear. They follow from its terms, so none can be forgotten. -->
<script lang="ts">
  import { TICKET_MARKS, ticketMark, type Capacity, type Leg } from '../../../engine/index.ts';

  const { legs, capacity }: { legs?: readonly Leg[]; capacity: Capacity } = $props();
  const mark = $derived(legs?.length ? ticketMark(legs) : undefined);
</script>

{#if mark}<abbr title="Marked as a {TICKET_MARKS[mark]}: Options 8 §39, Advice E-3">{mark}</abbr>{/if}
{#if capacity !== 'customer' && capacity !== 'professional'}
  <abbr title="For a controlled account: Options 8 §25(a)(1)(A)(i)">controlled</abbr>
{/if}

<style>
  abbr {
    padding: 0 4px;
    border: 1px solid var(--edge);
    border-radius: 3px;
    font-weight: normal;
    text-decoration: none;
    white-space: nowrap;
  }
</style>
