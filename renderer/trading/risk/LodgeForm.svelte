<script lang="ts">
  import type { Snippet } from 'svelte';
  import {
    DEFAULT_TIMEOUTS_MS,
    formatDuration,
    PORT_LABELS,
    type Lodged,
    type Port,
    type Problem,
  } from '../../../engine/index.ts';
  import Form from '../../parts/form/Form.svelte';
  import { optional, perform } from '../../state/commands.ts';
  import ElectionFields from './ElectionFields.svelte';

  interface Props {
    user: string;
    port: Port;
    lodged: Lodged | undefined;
    disabled?: boolean;
    ondone?: () => void;
    /** Fields that choose the user and the port. */
    choices?: Snippet;
    /** Says when the elections take effect. */
    children: Snippet;
  }

  const { user, port, lodged, disabled, ondone, choices, children }: Props = $props();

  // Compared as text, so that the fields reset for another user or port, but not at each update of the view.
  const stored = $derived(
    JSON.stringify({
      user,
      port,
      timeout: lodged?.timeout === undefined ? '' : formatDuration(lodged.timeout),
      cancel: lodged?.cancelOnDisconnect ?? false,
    }),
  );
  let draft = $derived(JSON.parse(stored) as { timeout: string; cancel: boolean });

  function lodge(): Promise<Problem | undefined> {
    const cancelOnDisconnect = port === 'sqf' || draft.cancel;
    return perform(
      { type: 'lodge', user, port, timeout: optional(draft.timeout), cancelOnDisconnect },
      `Lodged. It applies from ${user}'s next ${PORT_LABELS[port]} connection.`,
    );
  }
</script>

<Form action="Lodge" values={draft} {disabled} onsubmit={lodge} {ondone}>
  {@render choices?.()}
  <ElectionFields
    {port}
    otherwise="the default of {formatDuration(DEFAULT_TIMEOUTS_MS[port])}"
    bind:timeout={() => draft.timeout, (timeout) => (draft = { ...draft, timeout })}
    bind:cancel={() => draft.cancel, (cancel) => (draft = { ...draft, cancel })}
  />
  <p class="wide muted">{@render children()}</p>
</Form>
