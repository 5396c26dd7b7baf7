<script lang="ts">
  import Callout from '../../../parts/Callout.svelte';
  import { announce } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { showReentry } from '../../../state/navigation.ts';
  import { decrement, reenter } from '../../../trading/quotes/quote-actions.ts';
  import { getBadgeContext } from './badge-context.ts';

  const context = getBadgeContext();
  const by = context.badge.id;
</script>

{#if context.risk.lockOut}
  <Callout
    tone="bad"
    title={`${exchange.words.multiTrigger} purged every class.`}
    rule={context.risk.lockOut.reason.rule}
  >
    Only Market Operations can enable re-entry.
    <button class="small" onclick={showReentry}>Ask Market Operations</button>
  </Callout>
{/if}
{#each context.risk.classes as { class: symbol, lockOut } (symbol)}
  {#if lockOut}
    <Callout
      tone="bad"
      title="{exchange.labels.lockOut[lockOut.cause]} purged {symbol}."
      rule={lockOut.reason.rule}
    >
      {#if lockOut.cause === 'rapid-fire'}
        Quotes there are rejected until you re-enter.
        <button class="small" data-once onclick={() => reenter(by, symbol)}>Re-enter {symbol}</button>
      {:else}
        Quotes there are rejected until the Limit Counter is zero.
        <button class="small" data-once onclick={() => announce(decrement(by, symbol, 'all'))}>
          Decrement {symbol} to zero
        </button>
      {/if}
    </Callout>
  {/if}
{/each}
