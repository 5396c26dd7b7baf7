<script lang="ts">
  import { MAX_DELAY_MS, secondsText, type SocketRow } from '../../../../api/index.ts';
  import { formatDuration, type Problem } from '../../../../engine/index.ts';
  import { host } from '../../../connection/connection.svelte.ts';
  import Dialog from '../../../parts/Dialog.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { optional } from '../../../state/commands.ts';

  const { socket, onclose }: { socket: SocketRow; onclose: () => void } = $props();
  let delay = $derived(socket.delayMs > 0 ? formatDuration(socket.delayMs) : '');

  async function submit(): Promise<Problem | undefined> {
    return (await host.call('interfere', { socket: socket.id, delay: optional(delay) ?? '0ms' })).problem;
  }
</script>

<Dialog title="Delay {socket.user ?? 'a client'} on {socket.port.toUpperCase()}" {onclose}>
  <Form action="Set delay" values={delay} onsubmit={submit} ondone={onclose}>
    <TextField
      label="Delay each way"
      keys={['delay']}
      placeholder="Such as 250ms or 2s"
      hint="Up to {formatDuration(MAX_DELAY_MS)}. Leave it empty for none."
      wide
      focusFirst
      bind:value={delay}
    />
    <p class="wide muted">
      Every message is held this long. The client is logged off if that leaves {secondsText(socket.timeoutMs)}
      with nothing heard.
    </p>
  </Form>
</Dialog>
