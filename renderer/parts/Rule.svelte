<script lang="ts">
  const { rule }: { rule: string | undefined } = $props();
</script>

{#if rule}<cite class="muted">{rule}</cite>{/if}

<style>
  cite {
    font-size: 11.5px;
    font-style: normal;
    white-space: nowrap;
  }
</style>
