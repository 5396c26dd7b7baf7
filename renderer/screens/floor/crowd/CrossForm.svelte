<script lang="ts">
  import { MAX_FLOOR_LEGS, type Capacity, type Problem, type Ticket } from '../../../../engine/index.ts';
  import { host } from '../../../connection/connection.svelte.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Form from '../../../parts/form/Form.svelte';
  import Segmented from '../../../parts/form/Segmented.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { SIDE_LABELS } from '../../../parts/format.ts';
  import { optionsFrom, type Option } from '../../../parts/options.ts';
  import { announce, perform } from '../../../state/commands.ts';
  import { basketName, floorTab } from '../../../state/navigation.ts';
  import { toast } from '../../../state/toasts.svelte.ts';
  import { capacityOptions } from '../../../trading/choices.ts';
  import GiveUpWarning from '../../../trading/ticket/GiveUpWarning.svelte';
  import LegFields from '../../../trading/ticket/LegFields.svelte';
  import { newOrderId } from '../../../trading/ticket/send-order.ts';
  import { actingFloorTicket } from './floor-ticket.svelte.ts';
  import { rewriting } from './handoff.ts';
  import Instructions from './Instructions.svelte';
  import { inScreenWords, submitCross } from './submit.ts';
  import TieFields from './TieFields.svelte';

  const BASKET = 'Crowd';
  const CONTRAS: Option<Capacity | ''>[] = [...capacityOptions(), { value: '', label: 'Crowd only' }];

  const { by }: { by: string } = $props();
  const ticket = actingFloorTicket();
  const spread = $derived(ticket.legs.length > 1);
  const ready = $derived(ticket.instrument !== undefined && ticket.trying === undefined);
  const request = $derived(ticket.cross(by, ''));

  const tried = watch('order', () => (ticket.trying === undefined ? undefined : { orderId: ticket.trying }));
  let seriesFields = $state<HTMLElement>();
  let priceField = $state<TextField>();

  $effect(() => {
    const row = tried.data?.record;
    if (row && row.orderId === ticket.trying) ticket.settle(row);
  });

  $effect(() => {
    if (ticket.wantsFocus === 'price') priceField?.select();
    else if (ticket.wantsFocus) seriesFields?.querySelector('input')?.focus();
    ticket.wantsFocus = undefined;
  });

  async function saveBack(staged: Ticket): Promise<void> {
    const report = `Saved to ticket ${staged.number}. Nothing was sent.`;
    const problem = await perform(rewriting(staged, ticket.saved(staged)), report);
    if (problem) return toast(inScreenWords(problem), 'bad');
    ticket.clear();
    ticket.wantsFocus = undefined;
    basketName.value = staged.basket;
    floorTab.value = 'Staged tickets';
  }

  async function sendToBook(): Promise<Problem | undefined> {
    const id = newOrderId();
    const { result, problem } = await host.call('command', ticket.order(by, id));
    const whyNot = problem ?? result.events.find((event) => event.type === 'rejected')?.reason;
    if (whyNot) return { ...whyNot, text: inScreenWords(whyNot) };
    ticket.clear();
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
    ticket.clear();
  }
</script>

<Form
  action="Submit cross"
  tone={ticket.side}
  values={request}
  disabled={!ready}
  onsubmit={() => submitCross(ticket, request)}
>
  <div style:display="contents" bind:this={seriesFields}>
    <LegFields most={MAX_FLOOR_LEGS} bind:legs={ticket.legs} bind:price={ticket.price} />
  </div>
  <Segmented label="Side" tone={ticket.side} options={optionsFrom(SIDE_LABELS)} bind:value={ticket.side} />
  <TextField label="Quantity" keys={['buy', 'sell', 'qty']} bind:value={ticket.qty} />
  <TextField
    bind:this={priceField}
    label={spread ? 'Net price' : ticket.isTied ? 'Option price' : 'Price'}
    keys={['price']}
    hint={spread
      ? 'Below zero is a credit to the buyer.'
      : ticket.flags.cabinet
        ? '0.01 is $1 a contract, and 0.005 is 50 cents.'
        : undefined}
    bind:value={ticket.price}
  />
  {#if !spread}<TieFields />{/if}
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
    {@const { staged } = ticket}
    {#if staged}
      <button type="button" disabled={!ready} data-once onclick={() => saveBack(staged)}>
        Save to ticket {staged.number}
      </button>
    {:else}
      <button
        type="button"
        title={ticket.suitsBook
          ? 'Hands the order alone to the electronic book'
          : 'The book takes no Market, Not Held, split-price, tied or cabinet order from the floor'}
        disabled={!ready || !ticket.suitsBook}
        data-once
        onclick={() => announce(sendToBook())}
      >
        Send to book
      </button>
      <button type="button" disabled={!ready} data-once onclick={stage}>Stage instead</button>
    {/if}
  {/snippet}
</Form>
