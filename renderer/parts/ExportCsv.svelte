<script lang="ts">
  import type { CsvTableName, RecordFilter, ViewData } from '../../api/index.ts';
  import { HostJob } from '../connection/job.svelte.ts';
  import { toast } from '../state/toasts.svelte.ts';
  import { download } from './files.ts';
  import JobProgress from './JobProgress.svelte';

  const { table, filter }: { table: CsvTableName; filter: RecordFilter } = $props();
  const job = new HostJob();

  async function save(): Promise<void> {
    if (job.running) return;
    const answer = await job.call('query', { view: 'csv', params: { ...filter, table } });
    if (answer?.problem) toast(answer.problem.text, 'bad');
    else if (answer) {
      const { name, text } = answer.result as ViewData<'csv'>;
      download(name, text, 'text/csv');
    }
  }
</script>

<JobProgress label="Exporting" progress={job.progress} />
<!-- The same button starts and cancels the export, so that it never loses the keyboard's focus. -->
<button
  class="small"
  data-once
  title={job.progress ? undefined : 'Saves every row that matches, shown or not'}
  onclick={() => (job.progress ? job.cancel() : save())}
>
  {job.progress ? 'Cancel export' : 'Export CSV'}
</button>
