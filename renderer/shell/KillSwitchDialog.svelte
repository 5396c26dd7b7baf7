<script lang="ts">
  import type { Problem } from '../../engine/index.ts';
  import { countCancelled, perform } from '../host/commands.ts';
  import { watch } from '../host/views.svelte.ts';
  import Callout from '../parts/Callout.svelte';
  import Dialog from '../parts/Dialog.svelte';
  import Checkbox from '../parts/form/Checkbox.svelte';
  import Form from '../parts/form/Form.svelte';
  import SelectField from '../parts/form/SelectField.svelte';
  import { counted } from '../parts/format.ts';
  import { acting, defaultUser } from '../state/acting.ts';
  import { userOptions } from '../state/directory-options.ts';
  import { exchange } from '../state/exchange.svelte.ts';

  const { onclose }: { onclose: () => void } = $props();

  // Only a member can ask for it, so Market Operations has to name one.
  let by = $state((acting.user ?? defaultUser())?.id ?? '');
  let chosen = $derived(by ? [by] : []);

  const everybody = $derived(exchange.directory.users);
  const firm = $derived(everybody.find((user) => user.id === by)?.firm);
  const colleagues = $derived(everybody.filter((user) => user.firm === firm).map((user) => user.id));
  const exposure = watch('exposure', () => (firm === undefined ? undefined : { firm }));
  const exposureOf = (id: string) => exposure.data?.find(({ user }) => user === id);
  const orders = $derived(chosen.reduce((sum, id) => sum + (exposureOf(id)?.openOrders ?? 0), 0));

  function choose(id: string, wanted: boolean): void {
    chosen = colleagues.filter((each) => (each === id ? wanted : chosen.includes(each)));
  }

  function pull(): Promise<Problem | undefined> {
    const users = chosen;
    return perform(
      { type: 'killSwitch', by, users },
      (events) =>
        `Kill Switch pulled for ${users.join(', ')}: ${counted(countCancelled(events), 'order')} cancelled.`,
    );
  }
</script>

<Dialog title="Kill Switch" {onclose}>
  <Form
    action="Pull the Kill Switch"
    tone="bad"
    values={chosen}
    disabled={chosen.length === 0}
    focusAction
    onsubmit={pull}
    ondone={onclose}
  >
    {#if !acting.user}
      <SelectField label="Requested by" options={userOptions()} bind:value={by} />
    {/if}
    {#if colleagues.length > 1}
      <Checkbox
        label="Every user of {firm}"
        wide
        bind:checked={() => chosen.length === colleagues.length, (all) => (chosen = all ? colleagues : [])}
      />
    {/if}
    {#each colleagues as id (id)}
      {@const live = exposureOf(id)}
      <div class="inline wide">
        <Checkbox label={id} bind:checked={() => chosen.includes(id), (wanted) => choose(id, wanted)} />
        {#if exchange.lockOutOf(id)}<span class="bad">locked out</span>{/if}
        {#if live}
          <span class="muted push">
            {counted(live.openOrders, 'open order')}{live.quotes ? `, ${counted(live.quotes, 'quote')}` : ''}
          </span>
        {/if}
      </div>
    {/each}
    {#snippet summary()}
      {#if chosen.length === 0}
        <Callout>Choose at least one user.</Callout>
      {:else}
        <Callout tone="warn" rule="Options 3 §17(a)">
          This cancels <strong>{exposure.data ? counted(orders, 'open order') : 'every open order'}</strong>
          of {chosen.join(', ')} and blocks new orders until Market Operations enables re-entry.
          <strong>Quotes stay in the market.</strong>
        </Callout>
      {/if}
    {/snippet}
  </Form>
</Dialog>
