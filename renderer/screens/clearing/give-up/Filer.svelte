<!-- Says who must be acting to use a form, and offers to become them. -->
<script lang="ts">
  import { acting, actsFor, MARKET_OPERATIONS } from '../../../state/acting.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';

  /** With no `member`, the form is Market Operations' alone. */
  const { member }: { member?: string } = $props();
  const user = $derived(exchange.directory.users.find(({ firm }) => firm === member));
</script>

{#snippet become(name: string)}
  <button type="button" class="link" onclick={() => (acting.name = name)}>Act as {name}</button>
{/snippet}

{#if actsFor(member)}
  <p class="muted">You file as {acting.name}.</p>
{:else}
  <p>
    {#if user}
      Only {member} or Market Operations may. {@render become(user.id)}
    {:else if member}
      Only Market Operations may: {member} has no users.
    {:else}
      Only Market Operations may.
    {/if}
    {@render become(MARKET_OPERATIONS)}
  </p>
{/if}

<style>
  p {
    display: flex;
    flex-wrap: wrap;
    gap: 0 8px;
  }
</style>
