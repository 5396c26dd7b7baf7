<script lang="ts">
  import type { Capacity, Problem } from '../../../engine/index.ts';
  import { announce, perform } from '../../host/commands.ts';
  import { host } from '../../host/connection.svelte.ts';
  import Form from '../../parts/form/Form.svelte';
  import Segmented from '../../parts/form/Segmented.svelte';
  import SelectField from '../../parts/form/SelectField.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { SIDE_LABELS } from '../../parts/format.ts';
  import { optionsFrom, type Option } from '../../parts/options.ts';
  import { toast } from '../../state/toasts.svelte.ts';
  import { CAPACITIES } from '../../trade/ticket/choices.ts';
  import { newOrderId } from '../../trade/ticket/order-id.ts';
  import { basketName } from '../staging/basket.ts';
  import { workspaceDesk } from './desk.svelte.ts';
  import LegFields from './LegFields.svelte';

  const BASKET = 'Crowd';
  const CONTRAS: Option<Capacity | ''>[] = [...CAPACITIES, { value: '', label: 'Crowd only' }];

  const { by }: { by: string } = $props();
  const desk = workspaceDesk();
  const spread = $derived(desk.legs.length > 1);

  async function sendToBook(): Promise<Problem | undefined> {
    const id = newOrderId();
    const { result, problem } = await host.call('command', desk.order(by, id));
    const fault = problem ?? result.events.find((event) => event.type === 'rejected')?.reason;
    if (!fault) toast(`The electronic book has order ${id}. Follow it on Trade.`);
    return fault;
  }

  function stage(): Promise<void> {
    const tickets = [{ request: desk.order(by, newOrderId()) }];
    basketName.value = BASKET;
    return announce(
      perform({ type: 'stage', by, basket: BASKET, tickets }, `Staged in the basket ${BASKET}.`),
    );
  }
</script>

<Form
  action="Send to book"
  tone={desk.side}
  values={desk.order(by, '')}
  disabled={!desk.instrument}
  onsubmit={sendToBook}
>
  <LegFields />
  <Segmented label="Side" tone={desk.side} options={optionsFrom(SIDE_LABELS)} bind:value={desk.side} />
  <TextField label="Quantity" keys={['buy', 'sell', 'qty']} bind:value={desk.qty} />
  <TextField
    label={spread ? 'Net price' : 'Price'}
    keys={['price']}
    hint={spread ? 'Below zero is a credit to the buyer.' : undefined}
    bind:value={desk.price}
  />
  <SelectField label="Capacity" keys={['capacity']} options={CAPACITIES} bind:value={desk.capacity} />
  <SelectField label="Contra side" keys={['contra']} options={CONTRAS} bind:value={desk.contra} />

  {#snippet actions()}
    <button type="button" disabled={!desk.instrument} data-once onclick={stage}>Stage instead</button>
  {/snippet}
</Form>
