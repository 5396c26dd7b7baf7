<script lang="ts">
  import type { Problem } from '../../../../engine/index.ts';
  import { host } from '../../../connection/connection.svelte.ts';
  import Dialog from '../../../parts/Dialog.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { toast } from '../../../state/toasts.svelte.ts';

  const { backup, onclose }: { backup: string; onclose: () => void } = $props();
  const { name } = $derived(exchange.status.workspace);

  async function restore(): Promise<Problem | undefined> {
    const { result, problem } = await host.call('restoreWorkspace', { path: backup });
    if (result) toast(result.keptAside ? `Restored. The old file is now ${result.keptAside}` : 'Restored.');
    return problem;
  }
</script>

<Dialog title="Restore {name}" width={520} {onclose}>
  <Form action="Replace {name}" tone="bad" values={backup} onsubmit={restore} ondone={onclose}>
    <p class="wide">A copy of <strong>{backup}</strong> takes the place of <strong>{name}</strong>.</p>
    <p class="wide muted">
      Orders and trades since the backup was made will be only in the old file, which is kept beside it under
      a dated name. Orders that were open at the backup are open again, even if they have since traded.
    </p>
  </Form>
</Dialog>

<style>
  strong {
    overflow-wrap: anywhere;
  }
</style>
