<script lang="ts">
  import { keysText } from '../../state/keys.ts';
  import { offer } from '../../state/shortcuts.svelte.ts';
  import { guide } from './guide.svelte.ts';
  import HelpDialog from './HelpDialog.svelte';
  import Palette from './Palette.svelte';

  const PALETTE_KEYS = ['Ctrl+K'];
  let shown = $state<'palette' | 'help'>();

  const close = (): void => (shown = undefined);

  offer(() => [
    { group: 'Terminal', label: 'Command palette', keys: PALETTE_KEYS, run: () => (shown = 'palette') },
    { group: 'Terminal', label: 'Help and shortcuts', keys: ['?', 'F1'], run: () => (shown = 'help') },
    { group: 'Terminal', label: 'First-run guide', keys: ['Alt+G'], run: () => guide.show() },
  ]);
</script>

<button class="small quiet" onclick={() => (shown = 'palette')}>
  Commands <kbd aria-hidden="true">{keysText(PALETTE_KEYS)}</kbd>
</button>
<button class="small quiet" onclick={() => (shown = 'help')}>Help <kbd aria-hidden="true">F1</kbd></button>
{#if shown === 'palette'}
  <Palette onclose={close} />
{:else if shown === 'help'}
  <HelpDialog onclose={close} />
{/if}
