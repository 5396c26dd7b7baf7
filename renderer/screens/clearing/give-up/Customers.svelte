<script lang="ts">
  import FirmCustomers from './FirmCustomers.svelte';
  import ForFirm from './ForFirm.svelte';
</script>

<ForFirm>
  {#snippet children(firm)}<FirmCustomers {firm} />{/snippet}
</ForFirm>
