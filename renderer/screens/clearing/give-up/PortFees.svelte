<script lang="ts">
  import FirmPorts from './FirmPorts.svelte';
  import ForFirm from './ForFirm.svelte';
</script>

<ForFirm>
  {#snippet children(firm)}<FirmPorts {firm} />{/snippet}
</ForFirm>
