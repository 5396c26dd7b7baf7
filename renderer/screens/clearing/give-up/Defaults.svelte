<script lang="ts">
  import FirmDefaults from './FirmDefaults.svelte';
  import ForFirm from './ForFirm.svelte';
</script>

<ForFirm>
  {#snippet children(firm)}<FirmDefaults {firm} />{/snippet}
</ForFirm>
