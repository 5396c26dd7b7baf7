<!-- Asked before a drill takes the ports, since the workspace's own clients lose their connections. -->
<script lang="ts">
  import type { SocketRow } from '../../../api/index.ts';
  import type { Problem } from '../../../engine/index.ts';
  import Callout from '../../parts/Callout.svelte';
  import Dialog from '../../parts/Dialog.svelte';
  import Form from '../../parts/form/Form.svelte';

  interface Props {
    sockets: readonly SocketRow[];
    onstart: () => Promise<Problem | undefined>;
    onclose: () => void;
  }

  const { sockets, onstart, onclose }: Props = $props();

  function lossOf({ port, cancelOnDisconnect }: SocketRow): string {
    if (cancelOnDisconnect === undefined) return 'nothing is cancelled';
    if (port === 'sqf') return 'its quotes are cancelled';
    return cancelOnDisconnect ? 'its orders are cancelled' : 'its orders stay live';
  }
</script>

<Dialog title="The drill takes over the ports" {onclose}>
  <Form action="Close the sockets and start" values={sockets.length} onsubmit={onstart} ondone={onclose}>
    <Callout tone="warn" title="This workspace's sockets are closed, and count as lost.">
      {#each sockets as socket (socket.id)}
        <p>{socket.user ?? 'A client'} on {socket.port.toUpperCase()}: {lossOf(socket)}.</p>
      {/each}
    </Callout>
    <p class="wide muted">Until you end the drill, a client that connects reaches the scratch exchange.</p>
  </Form>
</Dialog>
