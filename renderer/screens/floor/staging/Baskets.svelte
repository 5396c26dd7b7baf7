<script lang="ts" module>
  import { Remembered } from '../../../state/remembered.svelte.ts';

  /**
   * The basket that Stage was filling when All baskets was chosen. Naming another basket, as an import does, then
   * shows that one alone.
   */
  const allWhileFilling = new Remembered('allBaskets', 'My tickets');
  /** No basket has an empty name. */
  const ALL = '';
</script>

<script lang="ts">
  import type { BasketSummary, TicketState } from '../../../../engine/index.ts';
  import { host } from '../../../connection/connection.svelte.ts';
  import { query, watch } from '../../../connection/views.svelte.ts';
  import Dialog from '../../../parts/Dialog.svelte';
  import ExportCsv from '../../../parts/ExportCsv.svelte';
  import { download } from '../../../parts/files.ts';
  import Form from '../../../parts/form/Form.svelte';
  import Select from '../../../parts/form/Select.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { announce, perform } from '../../../state/commands.ts';
  import { basketName } from '../../../state/navigation.ts';
  import Deck from './Deck.svelte';

  const { user }: { user: string } = $props();

  const view = watch('baskets', () => ({ user }));
  const stored = $derived(view.data?.baskets ?? []);
  /** A basket that was just named has no ticket yet, and exists only here. */
  let named = $state<string>();
  const empty = (name: string): BasketSummary => ({ name, staged: 0, armed: 0, released: 0 });
  const showsAll = $derived(allWhileFilling.value === basketName.value);
  const basket = $derived(
    stored.find(({ name }) => name === basketName.value) ??
      (showsAll || named === basketName.value ? undefined : stored.at(-1)) ??
      empty(basketName.value),
  );
  const options = $derived([
    { value: ALL, label: 'All baskets and working orders' },
    ...(stored.includes(basket) ? stored : [...stored, basket]).map(({ name }) => ({
      value: name,
      label: name,
    })),
  ]);
  const shown = $derived(showsAll ? undefined : basket.name);
  const total = (state: TicketState): number =>
    (showsAll ? stored : [basket]).reduce((sum, each) => sum + each[state], 0);

  function show(name: string): void {
    allWhileFilling.value = name === ALL ? basketName.value : '';
    if (name !== ALL) basketName.value = name;
  }

  $effect(() => {
    if (view.data) basketName.value = basket.name;
  });

  let newName = $state<string>();
  const undoable = $derived(view.data?.undoable);

  const undo = (): Promise<void> =>
    announce(perform({ type: 'undoStaging', by: user }, `Undid ${undoable}.`));

  async function begin(name: string): ReturnType<typeof perform> {
    const { problem } = await query('tickets', { user, basket: name });
    if (!problem) show((named = name.trim()));
    return problem;
  }

  async function save(): ReturnType<typeof perform> {
    const { result, problem } = await host.call('exportBasket', { by: user, basket: basket.name });
    if (result) download(result.name, result.text, 'text/csv');
    return problem;
  }
</script>

<div class="inline bar">
  <label class="inline">
    <span class="muted">Basket</span>
    <Select aria-label="Basket" style="width: 220px" {options} bind:value={() => shown ?? ALL, show} />
  </label>
  <button onclick={() => (newName = '')}>New basket</button>
  <button data-once disabled={showsAll || !stored.includes(basket)} onclick={() => announce(save())}>
    Export basket
  </button>
  <span class="muted clip">
    {total('staged')} staged, {total('armed')} armed, {total('released')} released
  </span>
  <button class="push" data-once disabled={!undoable} onclick={undo}>
    Undo {undoable}
  </button>
  <span class="muted">Audit trail</span>
  <ExportCsv table="tickets" filter={{ user }} />
</div>
{#key shown}<Deck {user} basket={shown} baskets={stored.map(({ name }) => name)} {undo} />{/key}

{#if newName !== undefined}
  <Dialog title="New basket" onclose={() => (newName = undefined)}>
    <Form
      action="Make basket"
      values={newName}
      onsubmit={() => begin(newName ?? '')}
      ondone={() => (newName = undefined)}
    >
      <TextField
        label="Name"
        keys={['basket']}
        hint="The Stage buttons will fill it."
        wide
        focusFirst
        bind:value={newName}
      />
    </Form>
  </Dialog>
{/if}

<style>
  .bar {
    padding: 6px 8px;
  }
</style>
