<script lang="ts">
  import type { FirmChange } from '../../../../api/index.ts';

  const { changes }: { changes: readonly FirmChange[] } = $props();
</script>

<table aria-label="Changes">
  <thead>
    <tr><th>Setting</th><th>Before</th><th>After</th><th>Takes effect</th><th>From</th></tr>
  </thead>
  <tbody>
    {#each changes as { subject, before, after, effective, line } (subject)}
      <tr>
        <th scope="row">{subject}</th>
        <td class="muted">{before}</td>
        <td>{after}</td>
        <td class="short">{effective}</td>
        <td class="short" class:warn={line === undefined}>
          {line === undefined ? 'Not in the file' : `Line ${line}`}
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }

  th,
  td {
    padding: 4px 10px;
    border-bottom: 1px solid var(--line);
    text-align: left;
    vertical-align: top;
  }

  thead th {
    background: var(--shade);
  }

  thead th,
  .short {
    white-space: nowrap;
  }

  tbody th {
    min-width: 19em;
    font-weight: 500;
  }
</style>
