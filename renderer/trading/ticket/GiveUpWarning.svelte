<!-- Watches the host's preview, so that the warning shows before the order is complete, and follows new filings. -->
<script lang="ts">
  import { watch } from '../../connection/views.svelte.ts';
  import Callout from '../../parts/Callout.svelte';

  const { user, giveUp = '' }: { user: string; giveUp?: string } = $props();
  const preview = watch('clearingPreview', () => ({ user, giveUp: giveUp.trim() || undefined }));
</script>

{#if preview.data?.denied !== undefined}
  <Callout tone="warn" title="Give Up not honoured." rule={preview.data.why.rule}>
    {preview.data.why.text}
  </Callout>
{/if}
