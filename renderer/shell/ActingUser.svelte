<script lang="ts">
  import type { DirectoryUser } from '../../api/index.ts';
  import { acting, MARKET_OPERATIONS } from '../state/acting.ts';
  import { exchange } from '../state/exchange.svelte.ts';
  import { offer, shortcut, type Action } from '../state/shortcuts.svelte.ts';

  const { firms, users } = $derived(exchange.directory);
  const usersByFirm = $derived(Map.groupBy(users, (user) => user.firm));
  const id = $props.id();
  let select = $state<HTMLElement>();

  function labelOf({ id, role, simulated }: DirectoryUser): string {
    return `${id} · ${exchange.labels.role[role]}${simulated ? ' (simulated)' : ''}`;
  }

  function actAs(name: string, label = name): Action {
    return { group: 'Acting user', label: `Act as ${label}`, run: () => (acting.name = name) };
  }

  shortcut('U', 'Choose the acting user', () => select?.focus(), 'Acting user');
  offer(() => [actAs(MARKET_OPERATIONS), ...users.map((user) => actAs(user.id, labelOf(user)))]);
</script>

<div class="inline push">
  <label class="muted" for={id}>Acting as</label>
  <select {id} bind:this={select} bind:value={acting.name}>
    <option value={MARKET_OPERATIONS}>{MARKET_OPERATIONS}</option>
    {#each firms.filter((firm) => usersByFirm.has(firm.id)) as firm (firm.id)}
      <optgroup label={firm.name}>
        {#each usersByFirm.get(firm.id) ?? [] as user (user.id)}
          <option value={user.id}>{labelOf(user)}</option>
        {/each}
      </optgroup>
    {/each}
  </select>
</div>

<style>
  div {
    min-width: 0;
  }

  select {
    max-width: 270px;
    text-overflow: ellipsis;
    font-weight: 600;
  }
</style>
