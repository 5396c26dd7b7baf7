<script lang="ts">
  import type { GiveUpGrid } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Callout from '../../../parts/Callout.svelte';
  import Empty from '../../../parts/Empty.svelte';
  import Panel from '../../../parts/Panel.svelte';
  import PermissionGrid from './PermissionGrid.svelte';

  interface Props {
    today: GiveUpGrid | undefined;
    /** Empty for today. */
    date: string;
    firm: string | undefined;
    occ: string | undefined;
  }

  let { today, date = $bindable(), firm = $bindable(), occ = $bindable() }: Props = $props();

  const dated = watch('giveUps', () => (date === '' ? undefined : { date }));
  const grid = $derived(date === '' ? today : dated.data);
  const cell = $derived(
    grid?.rows.find((row) => row.firm === firm)?.cells[grid.numbers.findIndex((each) => each.occ === occ)],
  );

  let field = $state<HTMLInputElement>();
  // A half-typed date reads as empty, and must not be overwritten with today's.
  $effect(() => {
    const shown = date || (today?.date ?? '');
    if (field && field !== document.activeElement) field.value = shown;
  });
</script>

<Panel title="Who may Give Up what">
  {#snippet tools()}
    {#if date !== '' && date !== today?.date}<strong class="warn">Not today</strong>{/if}
    <label class="inline push">
      On
      <input
        type="date"
        max="9999-12-31"
        bind:this={field}
        oninput={({ currentTarget }) => (date = currentTarget.value)}
      />
    </label>
    <button disabled={date === ''} onclick={() => (date = '')}>Today</button>
  {/snippet}
  {#if dated.problem}
    <Empty>Choose another date, or press Today.</Empty>
  {:else if grid?.numbers.length === 0}
    <Empty>There are no OCC numbers. Admit a firm under Operations, Members, and give it one.</Empty>
  {:else if grid}
    <PermissionGrid {grid} bind:firm bind:occ />
    {#if cell}
      <div class="padded">
        <Callout
          tone={cell.allowed ? undefined : 'warn'}
          title="{firm} {cell.allowed ? 'may' : 'may not'} Give Up {occ} on {grid.date}."
          rule={cell.rule}
        >
          {cell.text}
        </Callout>
      </div>
    {/if}
  {/if}
</Panel>

<style>
  input[type='date'] {
    height: 24px;
  }
</style>
