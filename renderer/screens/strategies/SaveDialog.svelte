<script lang="ts">
  import { untrack } from 'svelte';
  import { MAX_STRATEGY_NAME } from '../../../api/index.ts';
  import { formatLeg, strategyTitle, type Leg, type Problem } from '../../../engine/index.ts';
  import { host } from '../../connection/connection.svelte.ts';
  import Dialog from '../../parts/Dialog.svelte';
  import Form from '../../parts/form/Form.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { toast } from '../../state/toasts.svelte.ts';

  const { legs, onclose }: { legs: readonly Leg[]; onclose: () => void } = $props();
  let name = $state(untrack(() => strategyTitle(legs).slice(0, MAX_STRATEGY_NAME)));

  async function save(): Promise<Problem | undefined> {
    const { problem } = await host.call('saveStrategy', { name, legs: legs.map(formatLeg) });
    if (!problem) toast('The strategy is under Saved.');
    return problem;
  }
</script>

<Dialog title="Save strategy" {onclose}>
  <Form action="Save strategy" values={name} onsubmit={save} ondone={onclose}>
    <TextField
      label="Name"
      keys={['name']}
      hint="The legs are kept in this workspace, for all of its users."
      wide
      focusFirst
      bind:value={name}
    />
  </Form>
</Dialog>
