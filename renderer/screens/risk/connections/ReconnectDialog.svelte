<script lang="ts">
  import { untrack } from 'svelte';
  import {
    DEFAULT_TIMEOUTS_MS,
    formatDuration,
    PORT_LABELS,
    type Connection,
    type Lodged,
    type Problem,
  } from '../../../../engine/index.ts';
  import { host } from '../../../connection/connection.svelte.ts';
  import Callout from '../../../parts/Callout.svelte';
  import Dialog from '../../../parts/Dialog.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import { optional, perform } from '../../../state/commands.ts';
  import ElectionFields from '../../../trading/risk/ElectionFields.svelte';

  interface Props {
    connection: Connection;
    lodged: Lodged | undefined;
    /** What dropping the present session would do. */
    loss: string;
    /** Whether the user came to elect cancel on disconnect. */
    electing: boolean;
    onclose: () => void;
  }

  const { connection, lodged, loss, electing, onclose }: Props = $props();
  const { id, user, port } = $derived(connection);
  const lodgedCancel = $derived(lodged?.cancelOnDisconnect ?? false);
  const otherwise = $derived(
    `the ${lodged?.timeout === undefined ? 'default' : 'lodged'} ${formatDuration(lodged?.timeout ?? DEFAULT_TIMEOUTS_MS[port])}`,
  );

  let timeout = $state('');
  let cancel = $state(untrack(() => electing || (connection.asked.cancelOnDisconnect ?? lodgedCancel)));

  async function reconnect(): Promise<Problem | undefined> {
    const cancelOnDisconnect = port === 'sqf' || cancel === lodgedCancel ? undefined : cancel;
    const request = {
      type: 'connect',
      id,
      by: user,
      port,
      timeout: optional(timeout),
      cancelOnDisconnect,
    } as const;
    const report = `${id} is up in a new session.`;
    // Try before dropping the session. The exchange checks the elections first, so a session is never
    // dropped for elections that it would then refuse.
    const problem = await perform(request, report);
    if (problem?.code !== 'connected') return problem;
    const dropped = await host.call('command', { type: 'drop', id: request.id });
    return dropped.problem ?? perform(request, report);
  }
</script>

<Dialog title="New {PORT_LABELS[port]} session for {user}" {onclose}>
  <Form action="Reconnect" values={[timeout, cancel]} focusAction onsubmit={reconnect} ondone={onclose}>
    <ElectionFields {port} {otherwise} bind:timeout bind:cancel />
    {#if lodged?.timeout !== undefined}
      <p class="wide muted">Another time-out here ends the one lodged with Market Operations.</p>
    {/if}
    {#snippet summary()}
      {#if connection.state !== 'logged-off'}
        <Callout tone="warn" title="This drops the present session first.">
          Elections take effect only at a new connection, so the old ones apply to that drop.
          {#if loss}<strong>{loss}.</strong>{/if}
        </Callout>
      {/if}
    {/snippet}
  </Form>
</Dialog>
