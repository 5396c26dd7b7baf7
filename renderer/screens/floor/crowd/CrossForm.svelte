<script lang="ts">
  import { MAX_FLOOR_LEGS, type Capacity, type Problem } from '../../../../engine/index.ts';
  import { host } from '../../../connection/connection.svelte.ts';
  import Form from '../../../parts/form/Form.svelte';
  import Segmented from '../../../parts/form/Segmented.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { SIDE_LABELS } from '../../../parts/format.ts';
  import { optionsFrom, type Option } from '../../../parts/options.ts';
  import { announce, perform } from '../../../state/commands.ts';
  import { toast } from '../../../state/toasts.svelte.ts';
  import { basketName } from '../../../trading/ticket/basket.ts';
  import { capacityOptions } from '../../../trading/ticket/choices.ts';
  import GiveUpWarning from '../../../trading/ticket/GiveUpWarning.svelte';
  import LegFields from '../../../trading/ticket/LegFields.svelte';
  import { newOrderId } from '../../../trading/ticket/order-id.ts';
  import { workspaceDesk } from './desk.svelte.ts';
  import Instructions from './Instructions.svelte';
  import { inDeskWords } from './problem-words.ts';
  import { submitCross } from './submit.ts';

  const BASKET = 'Crowd';
  const CONTRAS: Option<Capacity | ''>[] = [...capacityOptions(), { value: '', label: 'Crowd only' }];

  const { by }: { by: string } = $props();
  const desk = workspaceDesk();
  const spread = $derived(desk.legs.length > 1);
  const request = $derived(desk.cross(by, ''));

  async function sendToBook(): Promise<Problem | undefined> {
    const id = newOrderId();
    const { result, problem } = await host.call('command', desk.order(by, id));
    const fault = problem ?? result.events.find((event) => event.type === 'rejected')?.reason;
    if (fault) return { ...fault, text: inDeskWords(fault) };
    desk.submitted = undefined;
    toast(`The electronic book has order ${id}. Follow it on Trade.`);
    return undefined;
  }

  async function stage(): Promise<void> {
    // A Snapshot would not last until the release.
    const tickets = [{ request: { ...desk.cross(by, newOrderId()), snapshot: undefined } }];
    const report = `Staged in the basket "${BASKET}". Nothing was sent.`;
    const problem = await perform({ type: 'stage', by, basket: BASKET, tickets }, report);
    if (problem) return toast(inDeskWords(problem), 'bad');
    basketName.value = BASKET;
    desk.submitted = undefined;
  }
</script>

<Form
  action="Submit cross"
  tone={desk.side}
  values={request}
  disabled={!desk.instrument}
  onsubmit={() => submitCross(desk, request)}
>
  <LegFields most={MAX_FLOOR_LEGS} bind:legs={desk.legs} bind:price={desk.price} />
  <Segmented label="Side" tone={desk.side} options={optionsFrom(SIDE_LABELS)} bind:value={desk.side} />
  <TextField label="Quantity" keys={['buy', 'sell', 'qty']} bind:value={desk.qty} />
  <TextField
    label={spread ? 'Net price' : 'Price'}
    keys={['price']}
    hint={spread
      ? 'Below zero is a credit to the buyer.'
      : desk.flags.cabinet
        ? '0.01 is $1 a contract, and 0.005 is 50 cents.'
        : undefined}
    bind:value={desk.price}
  />
  <SelectField label="Capacity" keys={['capacity']} options={capacityOptions()} bind:value={desk.capacity} />
  <SelectField label="Contra side" keys={['contra.capacity']} options={CONTRAS} bind:value={desk.contra} />
  <Instructions {by} />

  {#snippet summary()}
    <GiveUpWarning user={by} giveUp={desk.clearing.giveUp} />
    {#if desk.contra !== '' && desk.contraClearing.giveUp.trim() !== ''}
      <GiveUpWarning user={by} giveUp={desk.contraClearing.giveUp} />
    {/if}
  {/snippet}
  {#snippet actions()}
    <button
      type="button"
      title={desk.suitsBook
        ? 'Hands the order alone to the electronic book'
        : 'The book takes no Market, Not Held, split-price or cabinet order from the floor'}
      disabled={!desk.instrument || !desk.suitsBook}
      data-once
      onclick={() => announce(sendToBook())}
    >
      Send to book
    </button>
    <button type="button" disabled={!desk.instrument} data-once onclick={stage}>Stage instead</button>
  {/snippet}
</Form>
