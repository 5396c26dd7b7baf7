<script lang="ts">
  import type { CsvTableName, RecordFilter } from '../../api/index.ts';
  import { query } from '../host/views.svelte.ts';
  import { toast } from '../state/toasts.svelte.ts';
  import { download } from './download.ts';

  const { table, filter }: { table: CsvTableName; filter: RecordFilter } = $props();

  async function save(): Promise<void> {
    const { result, problem } = await query('csv', { ...filter, table });
    if (problem) toast(problem.text, 'bad');
    else download(result.name, result.text, 'text/csv');
  }
</script>

<button class="small" data-once title="Saves every row that matches, shown or not" onclick={save}>
  Export CSV
</button>
