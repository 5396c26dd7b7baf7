<script lang="ts">
  import { untrack } from 'svelte';
  import type { TicketRow } from '../../../../api/index.ts';
  import { formatPrice, type Problem, type TicketRequest } from '../../../../engine/index.ts';
  import Dialog from '../../../parts/Dialog.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { optionsFrom } from '../../../parts/options.ts';
  import { optional, perform } from '../../../state/commands.ts';
  import { ticketCapacityOptions } from '../../../trading/choices.ts';
  import { explain } from '../../../trading/explain/subject.svelte.ts';
  import { crossChanges, crossDraftOf } from './cross-draft.ts';
  import CrossFields from './CrossFields.svelte';
  import { droppedText } from './ticket-status.ts';
  import TicketSheet from './TicketSheet.svelte';

  const { ticket, onclose }: { ticket: TicketRow; onclose: () => void } = $props();

  const first = untrack(() => {
    const { submittedBy = '', marketMaker = '', note = '', terms, capacity, position } = ticket;
    const stop = terms.stop === undefined ? '' : formatPrice(terms.stop);
    const { until = '', id, giveUp = '', cmta = '', subAccount = '', customer = '' } = terms;
    return {
      submittedBy,
      marketMaker,
      note,
      stop,
      until,
      id,
      giveUp,
      cmta,
      subAccount,
      customer,
      capacity,
      position,
    };
  });
  const draft = $state({ ...first });

  let cross = $state(untrack(() => crossDraftOf(ticket)));

  const orNone = (text: string): string | null => optional(text) ?? null;

  /** A default, such as the id or the customer's Give Up, must not become the ticket's own by being saved unchanged. */
  const changed = (keys: (keyof typeof draft)[]): TicketRequest =>
    Object.fromEntries(
      keys.filter((key) => draft[key] !== first[key]).map((key) => [key, orNone(draft[key])]),
    );

  const save = (before: TicketRow): Promise<Problem | undefined> =>
    perform(
      {
        type: 'editTicket',
        by: ticket.user,
        ticket: ticket.number,
        request: {
          ...changed([
            'stop',
            'until',
            'id',
            'customer',
            'capacity',
            'position',
            'giveUp',
            'cmta',
            'subAccount',
          ]),
          ...(cross && crossChanges(ticket, cross)),
        },
        submittedBy: orNone(draft.submittedBy),
        marketMaker: orNone(draft.marketMaker),
        note: orNone(draft.note),
      },
      (events) => droppedText(before, events) ?? `Ticket ${ticket.number} is saved.`,
    );

  function showOrder(orderId: number): void {
    onclose();
    explain({ kind: 'order', orderId });
  }
</script>

<Dialog title="Ticket {ticket.number}" width={680} {onclose}>
  <TicketSheet {ticket} />
  {#if ticket.state === 'staged'}
    <Form action="Save ticket" values={[draft, cross]} onsubmit={() => save(ticket)} ondone={onclose}>
      <TextField label="Customer" keys={['customer']} focusFirst bind:value={draft.customer} />
      <TextField label="Give Up" keys={['giveUp']} bind:value={draft.giveUp} />
      <TextField label="CMTA" keys={['cmta']} bind:value={draft.cmta} />
      <SelectField
        label="Capacity"
        keys={['capacity']}
        options={ticketCapacityOptions()}
        bind:value={draft.capacity}
      />
      <SelectField
        label="Position"
        keys={['position']}
        options={optionsFrom({ open: 'Open', close: 'Close' })}
        bind:value={draft.position}
      />
      <TextField label="Submitting OCC number" keys={['submittedBy']} bind:value={draft.submittedBy} />
      <TextField label="For Market Maker" keys={['marketMaker']} bind:value={draft.marketMaker} />
      <TextField label="Stop price" keys={['stop']} bind:value={draft.stop} />
      <TextField label="Good till" keys={['until']} bind:value={draft.until} />
      <TextField label="Sub-account" keys={['subAccount']} bind:value={draft.subAccount} />
      <TextField label="Order id" keys={['id']} bind:value={draft.id} />
      <TextField label="Note" keys={['note']} bind:value={draft.note} />
      {#if cross}<CrossFields terms={ticket.terms} bind:draft={cross} />{/if}
    </Form>
  {:else if ticket.outcome}
    {@const { orderId } = ticket.outcome}
    <div class="padded"><button onclick={() => showOrder(orderId)}>Explain its order</button></div>
  {/if}
</Dialog>
