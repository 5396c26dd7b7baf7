<!-- The dialog for the actions that need a figure, a name or a confirmation. -->
<script lang="ts" module>
  export type Action = 'Release now' | 'Release at the open' | 'Scale' | 'Move' | 'Remove';
</script>

<script lang="ts">
  import { isStagingEvent, type Problem } from '../../../../engine/index.ts';
  import { optional, perform } from '../../../state/commands.ts';
  import Callout from '../../../parts/Callout.svelte';
  import Dialog from '../../../parts/Dialog.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { counted } from '../../../parts/format.ts';
  import ReleaseList from './ReleaseList.svelte';
  import { releaseReport } from './ticket-status.ts';

  interface Props {
    action: Action;
    user: string;
    tickets: number[];
    /** How many of them have an order that is still open. */
    working: number;
    ondone: () => void;
    onclose: () => void;
  }

  const { action, user, tickets, working, ondone, onclose }: Props = $props();
  const what = $derived(counted(tickets.length, 'ticket'));
  const releases = $derived(action.startsWith('Release'));
  let text = $state('');

  function submit(): Promise<Problem | undefined> {
    const choice = { by: user, tickets };
    if (action === 'Remove')
      return perform({ type: 'removeTickets', ...choice }, `${what} removed. No order was cancelled.`);
    if (action === 'Scale')
      return perform({ type: 'scaleTickets', ...choice, percent: text.replace('%', '') }, 'Scaled.');
    if (action === 'Move')
      return perform({ type: 'moveTickets', ...choice, to: text }, `Moved to "${text.trim()}".`);
    const when = action === 'Release now' ? 'now' : 'open';
    return perform({ type: 'releaseTickets', ...choice, when, on: optional(text) }, (events) =>
      releaseReport(events.filter(isStagingEvent)),
    );
  }

  function finish(): void {
    ondone();
    onclose();
  }
</script>

<Dialog title="{action}: {what}" width={releases ? 860 : 480} {onclose}>
  <Form
    {action}
    values={text}
    focusAction={releases || action === 'Remove'}
    onsubmit={submit}
    ondone={finish}
  >
    {#if releases}<ReleaseList {user} {tickets} now={action === 'Release now'} />{/if}
    {#if action === 'Scale'}
      <TextField
        label="Percent"
        keys={['percent']}
        hint="200 doubles each quantity and 50 halves it, rounding down."
        wide
        focusFirst
        bind:value={text}
      />
    {:else if action === 'Remove'}
      <div class="wide">
        <Callout tone="warn" title="{counted(working, 'working order')} will stay live.">
          Removing a ticket does not cancel its order, which can still trade. It stays on the deck, under All
          baskets. To stop it, use Cancel.
        </Callout>
      </div>
    {:else if action === 'Move'}
      <TextField
        label="To basket"
        keys={['to']}
        hint="A new name makes a new basket."
        wide
        focusFirst
        bind:value={text}
      />
    {:else if action === 'Release at the open'}
      <TextField label="Day" keys={['on']} placeholder="The next open" wide bind:value={text} />
      <p class="wide muted">
        Orders go at 09:30 and join the opening. IOC and other orders that need an open series, and crosses,
        go when their series opens. Until then you can disarm them.
      </p>
    {:else}
      <p class="wide">Each goes to the exchange once, in ticket order. Undo cannot take a release back.</p>
    {/if}
  </Form>
</Dialog>
