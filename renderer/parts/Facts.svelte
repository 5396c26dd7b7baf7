<script lang="ts">
  /** Empty values are left out. */
  const { facts }: { facts: Readonly<Record<string, string | undefined>> } = $props();
</script>

<dl>
  {#each Object.entries(facts).filter(([, value]) => value) as [name, value] (name)}
    <div>
      <dt class="muted">{name}</dt>
      <dd>{value}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 22px;
    overflow-wrap: anywhere;
  }

  dt {
    font-size: 11px;
  }
</style>
