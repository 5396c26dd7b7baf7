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
  import { basketName } from '../../../state/navigation.ts';
  import { toast } from '../../../state/toasts.svelte.ts';
  import { capacityOptions } from '../../../trading/choices.ts';
  import GiveUpWarning from '../../../trading/ticket/GiveUpWarning.svelte';
  import LegFields from '../../../trading/ticket/LegFields.svelte';
  import { newOrderId } from '../../../trading/ticket/send-order.ts';
  import { workspaceFloorTicket } from './floor-ticket.svelte.ts';
  import Instructions from './Instructions.svelte';
  import { inScreenWords, submitCross } from './submit.ts';

  const BASKET = 'Crowd';
  const CONTRAS: Option<Capacity | ''>[] = [...capacityOptions(), { value: '', label: 'Crowd only' }];

  const { by }: { by: string } = $props();
  const ticket = workspaceFloorTicket();
  const spread = $derived(ticket.legs.length > 1);
  const request = $derived(ticket.cross(by, ''));

  async function sendToBook(): Promise<Problem | undefined> {
    const id = newOrderId();
    const { result, problem } = await host.call('command', ticket.order(by, id));
    const whyNot = problem ?? result.events.find((event) => event.type === 'rejected')?.reason;
    if (whyNot) return { ...whyNot, text: inScreenWords(whyNot) };
    ticket.submitted = undefined;
    toast(`The electronic book has order ${id}. Follow it on Trade.`);
    return undefined;
  }

  async function stage(): Promise<void> {
    // Stage it without the Snapshot, which would expire before the ticket is released.
    const tickets = [{ request: { ...ticket.cross(by, newOrderId()), snapshot: undefined } }];
    const report = `Staged in the basket "${BASKET}". Nothing was sent.`;
    const problem = await perform({ type: 'stage', by, basket: BASKET, tickets }, report);
    if (problem) return toast(inScreenWords(problem), 'bad');
    basketName.value = BASKET;
    ticket.submitted = undefined;
  }
</script>

<Form
  action="Submit cross"
  tone={ticket.side}
  values={request}
  disabled={!ticket.instrument}
  onsubmit={() => submitCross(ticket, request)}
>
  <LegFields most={MAX_FLOOR_LEGS} bind:legs={ticket.legs} bind:price={ticket.price} />
  <Segmented label="Side" tone={ticket.side} options={optionsFrom(SIDE_LABELS)} bind:value={ticket.side} />
  <TextField label="Quantity" keys={['buy', 'sell', 'qty']} bind:value={ticket.qty} />
  <TextField
    label={spread ? 'Net price' : 'Price'}
    keys={['price']}
    hint={spread
      ? 'Below zero is a credit to the buyer.'
      : ticket.flags.cabinet
        ? '0.01 is $1 a contract, and 0.005 is 50 cents.'
        : undefined}
    bind:value={ticket.price}
  />
  <SelectField
    label="Capacity"
    keys={['capacity']}
    options={capacityOptions()}
    bind:value={ticket.capacity}
  />
  <SelectField label="Contra side" keys={['contra.capacity']} options={CONTRAS} bind:value={ticket.contra} />
  <Instructions {by} />

  {#snippet summary()}
    <GiveUpWarning user={by} giveUp={ticket.clearing.giveUp} />
    {#if ticket.contra !== '' && ticket.contraClearing.giveUp.trim() !== ''}
      <GiveUpWarning user={by} giveUp={ticket.contraClearing.giveUp} />
    {/if}
  {/snippet}
  {#snippet actions()}
    <button
      type="button"
      title={ticket.suitsBook
        ? 'Hands the order alone to the electronic book'
        : 'The book takes no Market, Not Held, split-price or cabinet order from the floor'}
      disabled={!ticket.instrument || !ticket.suitsBook}
      data-once
      onclick={() => announce(sendToBook())}
    >
      Send to book
    </button>
    <button type="button" disabled={!ticket.instrument} data-once onclick={stage}>Stage instead</button>
  {/snippet}
</Form>
