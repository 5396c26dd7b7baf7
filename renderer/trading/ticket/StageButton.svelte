<script lang="ts">
  import { withoutIds, type CommandRequest } from '../../../engine/index.ts';
  import { announce, perform } from '../../state/commands.ts';
  import { basketName } from '../../state/navigation.ts';

  interface Props {
    user: string;
    request: CommandRequest;
    /** The ticket's draft. With no id typed, the staged ticket is given one, as is its contra side. */
    draft: { id: string };
    /** Called once the ticket is staged. */
    ondone?: () => void;
    disabled?: boolean;
  }

  const { user, request, draft, disabled, ondone }: Props = $props();

  async function stage(): Promise<void> {
    const basket = basketName.value;
    const id = draft.id.trim();
    const tickets = [{ request: id ? { ...request, id } : withoutIds({ ...request }) }];
    const staged = perform(
      { type: 'stage', by: user, basket, tickets },
      `Staged in "${basket}", on Floor. Nothing was sent.`,
    );
    await announce(staged);
    if (!(await staged)) ondone?.();
  }
</script>

<button
  type="button"
  data-once
  {disabled}
  title={`Keeps it in "${basketName.value}", unsent`}
  onclick={stage}
>
  Stage
</button>
