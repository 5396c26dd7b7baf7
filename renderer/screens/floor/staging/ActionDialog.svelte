<!-- The dialog for the actions that need a figure, a name or a confirmation. -->
<script lang="ts" module>
  export type Action = 'Release now' | 'Release at the open' | 'Scale' | 'Move';
</script>

<script lang="ts">
  import { isStagingEvent, type Problem } from '../../../../engine/index.ts';
  import { optional, perform } from '../../../state/commands.ts';
  import Dialog from '../../../parts/Dialog.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { releaseReport } from './ticket-status.ts';

  interface Props {
    action: Action;
    choice: { by: string; tickets?: number[]; basket?: string };
    /** The chosen tickets, in words. */
    what: string;
    onclose: () => void;
  }

  const { action, choice, what, onclose }: Props = $props();
  let text = $state('');

  function submit(): Promise<Problem | undefined> {
    if (action === 'Scale')
      return perform({ type: 'scaleTickets', ...choice, percent: text.replace('%', '') }, 'Scaled.');
    if (action === 'Move')
      return perform({ type: 'moveTickets', ...choice, to: text }, `Moved to "${text.trim()}".`);
    const when = action === 'Release now' ? 'now' : 'open';
    return perform({ type: 'releaseTickets', ...choice, when, on: optional(text) }, (events) =>
      releaseReport(events.filter(isStagingEvent)),
    );
  }
</script>

<Dialog title="{action}: {what}" width={480} {onclose}>
  <Form {action} values={text} focusAction={action.startsWith('Release')} onsubmit={submit} ondone={onclose}>
    {#if action === 'Scale'}
      <TextField
        label="Percent"
        keys={['percent']}
        hint="200 doubles each quantity and 50 halves it, rounding down."
        wide
        focusFirst
        bind:value={text}
      />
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
