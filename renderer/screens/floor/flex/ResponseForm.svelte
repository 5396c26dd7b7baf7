<script lang="ts">
  import {
    formatPrice,
    opposite,
    type Capacity,
    type CommandRequest,
    type FlexParty,
    type Problem,
  } from '../../../../engine/index.ts';
  import Checkbox from '../../../parts/form/Checkbox.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { optionsOf } from '../../../parts/options.ts';
  import { capacityOptions } from '../../../trading/choices.ts';
  import { floorUsers, freshId, send, watchPreview } from './entry.svelte.ts';

  const { order }: { order: FlexParty['terms'] } = $props();
  const draft = $state({ by: '', qty: '', price: '', capacity: 'firm' as Capacity, closing: false });
  let id = $state(freshId());

  const users = $derived(floorUsers().filter(({ id, role }) => role === 'floor-broker' || id !== order.by));
  const user = $derived(
    users.find((each) => each.id === draft.by) ??
      users.find(({ role }) => role === 'market-maker') ??
      users[0],
  );
  const isBroker = $derived(user?.role === 'floor-broker');
  const kind = $derived(order.side === 'buy' ? 'offer' : 'bid');
  const request = $derived<CommandRequest>({
    type: 'flexResponse',
    id,
    by: user?.id ?? '',
    to: order.id,
    user: order.by,
    [opposite(order.side)]: draft.qty,
    price: draft.price,
    capacity: isBroker ? draft.capacity : undefined,
    position: draft.closing ? 'close' : undefined,
  });
  const preview = watchPreview(
    () => (draft.qty && draft.price ? request : undefined),
    () => undefined,
  );

  async function submit(): Promise<Problem | undefined> {
    const problem = await send(request, `${user?.id ?? ''}'s ${kind} is recorded.`);
    id = freshId();
    if (!problem) draft.qty = '';
    return problem;
  }
</script>

<Form
  action="Record {kind}"
  values={draft}
  warning={preview.current.problem}
  onsubmit={submit}
  --form-flex="1"
>
  <SelectField
    label="From"
    options={optionsOf(users.map((each) => each.id))}
    hint={isBroker && user?.id === order.by ? 'For the whole size, this is a cross.' : undefined}
    wide={!isBroker}
    bind:value={() => user?.id ?? '', (value) => (draft.by = value)}
  />
  {#if isBroker}
    <SelectField label="Capacity" options={capacityOptions()} bind:value={draft.capacity} />
  {/if}
  <TextField label="Size" keys={['buy', 'sell']} bind:value={draft.qty} />
  <TextField
    label={order.legs ? 'Net price' : 'Price'}
    keys={['price']}
    placeholder={formatPrice(order.price)}
    bind:value={draft.price}
  />
  <Checkbox label="Closes a position" wide bind:checked={draft.closing} />
</Form>
