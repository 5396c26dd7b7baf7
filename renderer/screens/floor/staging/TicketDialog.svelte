<script lang="ts">
  import { untrack } from 'svelte';
  import type { TicketRow } from '../../../../api/index.ts';
  import { formatPrice, type Problem } from '../../../../engine/index.ts';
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

  const draft = $state(
    untrack(() => {
      const { submittedBy = '', marketMaker = '', note = '', terms, capacity, position } = ticket;
      const stop = terms.stop === undefined ? '' : formatPrice(terms.stop);
      const { until = '', id, giveUp = '', cmta = '', subAccount = '' } = terms;
      return { submittedBy, marketMaker, note, stop, until, id, giveUp, cmta, subAccount, capacity, position };
    }),
  );

  let cross = $state(untrack(() => crossDraftOf(ticket)));

  const orNone = (text: string): string | null => optional(text) ?? null;

  const save = (before: TicketRow): Promise<Problem | undefined> =>
    perform(
      {
        type: 'editTicket',
        by: ticket.user,
        ticket: ticket.number,
        request: {
          stop: orNone(draft.stop),
          until: orNone(draft.until),
          // Leave out an unchanged id. Otherwise an export would include it, and an imported copy would clash.
          id: draft.id === ticket.terms.id ? undefined : orNone(draft.id),
          capacity: draft.capacity === ticket.capacity ? undefined : draft.capacity,
          position: draft.position === ticket.position ? undefined : draft.position,
          giveUp: orNone(draft.giveUp),
          cmta: orNone(draft.cmta),
          subAccount: orNone(draft.subAccount),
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
      <TextField label="Give Up" keys={['giveUp']} focusFirst bind:value={draft.giveUp} />
      <TextField label="CMTA" keys={['cmta']} bind:value={draft.cmta} />
      <SelectField label="Capacity" keys={['capacity']} options={ticketCapacityOptions()} bind:value={draft.capacity} />
      <SelectField label="Position" keys={['position']} options={optionsFrom({ open: 'Open', close: 'Close' })} bind:value={draft.position} />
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
