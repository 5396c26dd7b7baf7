<script lang="ts">
  import { describeClearing } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import GiveUpWarning from '../../../trading/ticket/GiveUpWarning.svelte';

  const { user }: { user: string } = $props();
  const preview = watch('clearingPreview', () => ({ user }));
</script>

<li class="stack">
  {#if preview.data}
    <p><strong>{user}</strong> in account {preview.data.account}: {describeClearing(preview.data)}</p>
  {/if}
  <GiveUpWarning {user} />
</li>
