<script lang="ts">
  import { VENUE_PROFILES, type QuotingElections } from '../../../../engine/index.ts';
  import Select from '../../../parts/form/Select.svelte';
  import { optionsFrom } from '../../../parts/options.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { LOCK_OPTIONS } from '../../../trading/choices.ts';
  import { elect } from '../../../trading/quotes/quote-actions.ts';
  import { getBadgeContext } from './badge-context.ts';

  const context = getBadgeContext();
  const { id: by, firm } = context.badge;
  const { hasPostOnlyQuotes } = $derived(VENUE_PROFILES[exchange.status.venue]);
  const { postOnly, antiInternalization, awayLock } = $derived(context.risk.elections);

  const POST_ONLY = optionsFrom<QuotingElections['postOnly']>({
    off: 'Off: let it trade',
    cancel: 'Cancel it',
    reprice: 'Re-price it',
  });
  const LEVELS = optionsFrom<QuotingElections['antiInternalization']>({
    badge: 'The same badge',
    account: 'The same account',
    firm: 'The same firm',
  });
</script>

<div class="stack padded">
  {#if hasPostOnlyQuotes}<label>
      <strong>Post-Only</strong>
      <span class="muted">If a quote would take liquidity here</span>
      <Select options={POST_ONLY} bind:value={() => postOnly, (value) => elect(by, { postOnly: value })} />
    </label>{/if}
  <label>
    <strong>Away markets</strong>
    <span class="muted">If a quote would lock or cross one</span>
    <Select options={LOCK_OPTIONS} bind:value={() => awayLock, (value) => elect(by, { awayLock: value })} />
  </label>
  <label>
    <strong>Anti-Internalization</strong>
    <span class="muted">For all of {firm}'s badges: cancel resting interest rather than trade with</span>
    <Select
      options={LEVELS}
      bind:value={() => antiInternalization, (value) => elect(by, { antiInternalization: value })}
    />
  </label>
  <p class="muted">A choice takes effect at once, in every class.</p>
</div>

<style>
  label {
    display: grid;
    gap: 2px;
  }
</style>
