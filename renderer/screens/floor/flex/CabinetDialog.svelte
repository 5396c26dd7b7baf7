<!-- Closes one FLEX position as a cabinet trade. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import {
    formatCount,
    type Capacity,
    type CommandRequest,
    type FlexPosition,
    type Problem,
  } from '../../../../engine/index.ts';
  import Dialog from '../../../parts/Dialog.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { optionsFrom, optionsOf } from '../../../parts/options.ts';
  import { capacityOptions } from '../../../trading/choices.ts';
  import { floorUsers, freshId, send, watchPreview } from './entry.svelte.ts';

  interface Props {
    position: FlexPosition;
    positions: readonly FlexPosition[];
    onclose: () => void;
  }

  interface Interest {
    by: string;
    qty: string;
    position: string;
  }

  const EFFECTS = optionsFrom({ close: 'Closing', open: 'Opening' });

  const { position, positions, onclose }: Props = $props();
  const { user: holder, series, net } = untrack(() => position);
  const users = floorUsers();
  const brokers = users.filter(({ role }) => role === 'floor-broker').map(({ id }) => id);
  const isBroker = brokers.includes(holder);
  const others = users.map(({ id }) => id).filter((id) => id !== holder || isBroker);
  const newcomer = (): Interest => ({
    by: others.find((id) => id !== holder) ?? '',
    qty: '',
    position: 'open',
  });
  const opposed = untrack(() => positions)
    .filter((each) => each.series === series && each.net * net < 0)
    .map((each) => ({
      by: each.user,
      qty: formatCount(Math.min(Math.abs(each.net), Math.abs(net))),
      position: 'close',
    }));

  const draft = $state({
    by: isBroker ? holder : (brokers[0] ?? ''),
    qty: formatCount(Math.abs(net)),
    perContract: '1.00',
    capacity: 'customer' as Capacity,
  });
  let against = $state<Interest[]>(opposed.length > 0 ? opposed : [newcomer()]);
  let id = $state(freshId());

  const request = $derived<CommandRequest>({
    type: 'flexCabinet',
    id,
    by: draft.by,
    for: holder,
    series,
    [net > 0 ? 'sell' : 'buy']: draft.qty,
    perContract: draft.perContract,
    capacity: isBroker ? draft.capacity : undefined,
    against: against.map((each) => ({ ...each, qty: each.qty.trim() || undefined })),
  });
  const preview = watchPreview(
    () => (draft.qty && draft.perContract ? request : undefined),
    () => positions,
  );

  async function submit(): Promise<Problem | undefined> {
    const problem = await send(request, `Cabinet order ${id} has traded.`);
    id = freshId();
    return problem;
  }
</script>

<Dialog title="Close {holder}'s position as a cabinet trade" width={560} {onclose}>
  <Form
    action="Match now"
    values={[draft, against]}
    warning={preview.current.problem}
    onsubmit={submit}
    ondone={onclose}
  >
    <p class="wide">{holder} is {net > 0 ? 'long' : 'short'} {formatCount(Math.abs(net))} {series}.</p>
    <TextField
      label="Contracts to {net > 0 ? 'sell' : 'buy'}"
      keys={['buy', 'sell']}
      focusFirst
      bind:value={draft.qty}
    />
    <TextField label="Dollars a contract, 0 to 1" keys={['perContract']} bind:value={draft.perContract} />
    {#if isBroker}
      <SelectField label="Capacity" options={capacityOptions()} bind:value={draft.capacity} />
    {:else}
      <SelectField label="Represented by" keys={['by']} options={optionsOf(brokers)} bind:value={draft.by} />
    {/if}
    <p class="wide"><strong>Who agreed to {net > 0 ? 'buy' : 'sell'}, in the order received</strong></p>
    {#each against as interest, index (interest)}
      <div class="fields wide interest" role="group" aria-label="Other side {index + 1}">
        <SelectField label="From" options={optionsOf(others)} bind:value={interest.by} />
        <TextField
          label="Size"
          keys={[`against.${index}.qty`]}
          placeholder={draft.qty}
          bind:value={interest.qty}
        />
        <SelectField label="Position" options={EFFECTS} bind:value={interest.position} />
        <button
          type="button"
          disabled={against.length === 1}
          onclick={() => (against = against.filter((each) => each !== interest))}
        >
          Remove
        </button>
      </div>
    {/each}
    {#snippet summary()}
      <p class="muted">It trades at once: closing orders first, then opening orders, then Market Makers.</p>
    {/snippet}
    {#snippet actions()}
      <button type="button" onclick={() => against.push(newcomer())}>Add another</button>
    {/snippet}
  </Form>
</Dialog>

<style>
  .interest {
    grid-template-columns: repeat(3, minmax(0, 1fr)) auto;
  }

  .interest > button {
    align-self: start;
    margin-top: 16px;
  }
</style>
