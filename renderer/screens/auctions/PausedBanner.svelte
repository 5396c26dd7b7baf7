<script lang="ts">
  import { host } from '../../connection/connection.svelte.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Callout from '../../parts/Callout.svelte';
  import { counted } from '../../parts/format.ts';
  import { announce } from '../../state/commands.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { screenName } from '../../state/navigation.ts';

  const view = watch('auctions', () => (exchange.status.clock.paused ? {} : undefined));
  const count = $derived(view.data?.running.length ?? 0);

  const resume = (): Promise<void> =>
    announce(host.call('clock', { paused: false }).then(({ problem }) => problem));
</script>

{#if count > 0}
  <div class="banner">
    <Callout tone="warn" title="The clock is paused.">
      {counted(count, 'auction is', 'auctions are')} waiting for responses.
      <button class="small solid" onclick={resume}>
        Let the {count === 1 ? 'auction' : 'auctions'} finish
      </button>
      {#if screenName.value !== 'Auctions'}
        <button class="link" onclick={() => (screenName.value = 'Auctions')}>Go to Auctions</button>
      {/if}
    </Callout>
  </div>
{/if}

<style>
  .banner {
    padding: 5px 5px 0;
  }

  button {
    margin-left: 8px;
  }
</style>
