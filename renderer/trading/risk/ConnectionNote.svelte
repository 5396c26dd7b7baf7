<script lang="ts">
  import { formatDuration, PORT_LABELS, type Connection } from '../../../engine/index.ts';
  import Callout from '../../parts/Callout.svelte';
  import { showRisk } from '../../state/navigation.ts';
  import { CONNECTION_STATES } from './risk-status.ts';

  interface Props {
    /** A connection that is silent or logged off. */
    connection: Connection;
    /** The sentence that tells what being logged off means for the panel that shows this note. */
    loggedOff: string;
  }

  const { connection, loggedOff }: Props = $props();
  const { user, port, state, timeout } = $derived(connection);
  const silent = $derived(state === 'silent');
</script>

<Callout
  tone={silent ? 'warn' : 'bad'}
  title="{user}'s {PORT_LABELS[port]} connection is {CONNECTION_STATES[state].toLowerCase()}."
>
  {silent ? `It is logged off ${formatDuration(timeout)} after its last heartbeat.` : loggedOff}
  <button type="button" class="link" onclick={() => showRisk(user)}>
    {silent ? 'Resume' : 'Reconnect'} on Risk
  </button>
</Callout>
