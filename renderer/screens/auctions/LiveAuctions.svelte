<script lang="ts">
  import type { AuctionPause } from '../../../api/index.ts';
  import { host } from '../../connection/connection.svelte.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Empty from '../../parts/Empty.svelte';
  import Select from '../../parts/form/Select.svelte';
  import { optionsFrom } from '../../parts/options.ts';
  import Panel from '../../parts/Panel.svelte';
  import { acting } from '../../state/acting.ts';
  import { announce } from '../../state/commands.ts';
  import AuctionCard from './AuctionCard.svelte';

  const PAUSES = optionsFrom<AuctionPause>({
    none: 'Never',
    people: "For people's auctions",
    all: 'For all auctions',
  });

  const view = watch('auctions', () => ({ user: acting.user?.id }));
  let pause = $derived(view.data?.pause ?? 'none');

  function choose(chosen: AuctionPause): void {
    pause = chosen;
    void announce(host.call('pauseForAuctions', { pause: chosen }).then(({ problem }) => problem));
  }
</script>

<Panel title="Live auctions">
  <div class="inline padded pause">
    <label for="auction-pause">Pause the clock when an auction starts</label>
    <Select
      id="auction-pause"
      title="People's auctions are all but those of the simulated members"
      options={PAUSES}
      bind:value={() => pause, choose}
    />
  </div>
  {#each view.data?.running ?? [] as auction (`${auction.auction} ${acting.name}`)}
    <AuctionCard {auction} user={acting.user} />
  {:else}
    {#if view.data}
      <Empty>
        <p>No auction is running. Start one with the ticket.</p>
        {#if pause === 'none'}
          <p>An auction is over in a moment, so have the clock pause if you want to answer one by hand.</p>
        {/if}
      </Empty>
    {/if}
  {/each}
</Panel>

<style>
  .pause {
    flex-wrap: wrap;
    justify-content: space-between;
    border-bottom: 1px solid var(--line);
  }
</style>
