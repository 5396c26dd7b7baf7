<script lang="ts">
  import type { MessageRow } from '../../../api/index.ts';
  import { formatInstant } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Dialog from '../../parts/Dialog.svelte';

  const { row, onclose }: { row: MessageRow; onclose: () => void } = $props();
  const message = watch('portMessage', () => ({ seq: row.seq }));
</script>

<Dialog title={row.name} width={520} {onclose}>
  <div class="stack padded">
    <p class="muted">
      {row.direction === 'in' ? 'From' : 'To'}
      {row.user ?? 'a client that had not logged on'} on {row.port.toUpperCase()}, at {formatInstant(row.at)}.
    </p>
    {#if message.data === null}
      <p>Newer messages have taken its place. It began: {row.summary}</p>
    {:else if message.data}
      <dl>
        {#each message.data.fields as [name, value], index (index)}
          <dt class="muted">{name}</dt>
          <dd>{value}</dd>
        {/each}
      </dl>
    {/if}
  </div>
</Dialog>

<style>
  div {
    overflow-wrap: anywhere;
  }

  dl {
    display: grid;
    grid-template-columns: fit-content(50%) minmax(0, 1fr);
    gap: 3px 16px;
  }
</style>
