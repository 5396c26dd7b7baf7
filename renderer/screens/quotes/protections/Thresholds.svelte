<script lang="ts">
  import { PROTECTION_LABELS, VENUE_PROFILES } from '../../../../engine/index.ts';
  import Callout from '../../../parts/Callout.svelte';
  import { announce, perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { getBadgeContext } from './badge-context.ts';
  import ThresholdForm from './ThresholdForm.svelte';

  const context = getBadgeContext();
  const by = context.badge.id;
  const { protection } = $derived(context.risk);
  const { quoteProtections } = $derived(VENUE_PROFILES[exchange.status.venue]);
  const other = $derived(protection === 'rapid-fire' ? 'contract-limit' : 'rapid-fire');
  const saved = $derived(
    JSON.stringify([
      protection,
      context.inClass.class,
      context.inClass.rapidFire,
      context.inClass.contractLimit,
    ]),
  );
  let asking = $state(false);

  const HOW = {
    'rapid-fire': 'It counts fills over a rolling period, and you re-enter after a purge.',
    'contract-limit': 'It counts contracts all day against a Contract Limit, and you decrement the count.',
  };

  function change(): void {
    asking = false;
    void announce(
      perform({ type: 'quoteProtection', by, use: other }, `${by} now uses ${PROTECTION_LABELS[other]}.`),
    );
  }
</script>

<div class="stack choice">
  {#if quoteProtections.includes(other)}
    <p>
      {by} uses <strong>{PROTECTION_LABELS[protection]}</strong>.
      <button class="link" aria-expanded={asking} onclick={() => (asking = !asking)}>Switch…</button>
    </p>
  {:else}
    <p>All four thresholds apply. One that you leave empty has its default.</p>
  {/if}
  {#if asking}
    <Callout tone="warn" title="{PROTECTION_LABELS[other]} is the alternative." rule="Options 3 §15(c)(2)(B)">
      {HOW[other]} A badge uses only one, so switching drops {by}'s thresholds and counters in every class.
    </Callout>
    <div class="inline">
      <button class="solid" onclick={change}>Use {PROTECTION_LABELS[other]}</button>
      <button onclick={() => (asking = false)}>Cancel</button>
    </div>
  {/if}
</div>
{#if !asking}{#key saved}<ThresholdForm />{/key}{/if}

<style>
  .choice {
    padding: 10px 10px 0;
  }
</style>
