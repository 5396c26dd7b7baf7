<script lang="ts">
  import { watch } from '../connection/views.svelte.ts';
  import Empty from '../parts/Empty.svelte';
  import Popover from '../parts/Popover.svelte';
  import { Paging } from '../parts/table/paging.svelte.ts';
  import { acting } from '../state/acting.ts';
  import { exchange } from '../state/exchange.svelte.ts';
  import { Remembered } from '../state/remembered.svelte.ts';
  import History from '../trading/explain/History.svelte';

  const paging = new Paging();
  const notices = watch('notices', () => ({ user: acting.user?.id, limit: paging.limit }));
  const entries = $derived(notices.data ?? []);
  const more = $derived(paging.more(notices.data));
  const reader = $derived(`${acting.name}.${exchange.status.workspace.path}`);
  const lastRead = $derived(new Remembered(`notices.${reader}`));
  const unread = $derived(entries.filter(({ seq }) => seq > Number(lastRead.value)).length);
  let open = $state(false);

  $effect(() => {
    if (open && entries[0]) lastRead.value = String(entries[0].seq);
  });
</script>

<Popover label="Notices" triggerClass={unread > 0 ? 'small warn' : 'small'} bind:open>
  {#snippet trigger()}Notices{unread > 0 ? `: ${unread} new` : ''}{/snippet}
  {#if entries.length === 0}
    <Empty>
      No notices for {acting.name}. The exchange sends one after a Kill Switch, purge or re-entry, or when a
      Give Up or Letter of Guarantee is lost.
    </Empty>
  {:else}
    <div class="stack padded">
      <History {entries} />
      {#if more}<button class="small" onclick={more}>Load more</button>{/if}
    </div>
  {/if}
</Popover>
