<script lang="ts">
  import { untrack } from 'svelte';
  import { MAX_IMPORT_MB, MAX_IMPORT_ROWS } from '../../../../api/index.ts';
  import { formatCount, STAGING_LIMITS } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Callout from '../../../parts/Callout.svelte';
  import Empty from '../../../parts/Empty.svelte';
  import JobProgress from '../../../parts/JobProgress.svelte';
  import { textColumn } from '../../../parts/table/columns.ts';
  import Table from '../../../parts/table/Table.svelte';
  import { acting } from '../../../state/acting.ts';
  import { basketName, floorTab } from '../../../state/navigation.ts';
  import Findings from './Findings.svelte';
  import { counted, job } from './import-job.svelte.ts';
  import Mapping from './Mapping.svelte';

  interface Shown {
    readonly at: number;
    readonly cells: readonly string[];
  }

  const CHARACTER_PX = 8;

  let picker = $state<HTMLInputElement>();
  const progress = watch('importProgress', () => (job.busy === 'importing' ? {} : undefined));
  const by = $derived(acting.user?.id);
  const preview = $derived(job.preview);
  const rows = $derived((preview?.rows ?? []).map((cells, at) => ({ at, cells })));
  const columns = $derived(
    (preview?.headings ?? []).flatMap((heading, at) => {
      const longest = Math.max(0, ...rows.map(({ cells }) => cells[at]?.length ?? 0));
      const width = 16 + CHARACTER_PX * Math.min(Math.max(longest, heading.length), 60);
      return longest === 0 ? [] : textColumn<Shown>(heading, width, ({ cells }) => cells[at]);
    }),
  );

  $effect(() => {
    const { upload } = job;
    const options = { ...job.options, by };
    if (upload) untrack(() => void job.look(upload, options));
  });

  function take(file: File | undefined): void {
    if (file) void job.take(file);
    if (picker) picker.value = '';
  }

  function show(basket: string): void {
    basketName.value = basket;
    floorTab.value = 'Staged tickets';
  }

  function drop(event: DragEvent): void {
    event.preventDefault();
    take(event.dataTransfer?.files[0]);
  }

  function paste({ target, clipboardData }: ClipboardEvent): void {
    if (target instanceof HTMLInputElement) return;
    const text = clipboardData?.getData('text/plain');
    take(text ? new File([text], 'Pasted') : clipboardData?.files[0]);
  }
</script>

<svelte:window onpaste={paste} ondragover={(event) => event.preventDefault()} ondrop={drop} />

<div class="bar inline padded">
  <input
    bind:this={picker}
    hidden
    type="file"
    aria-label="File to import"
    onchange={({ currentTarget }) => take(currentTarget.files?.[0])}
  />
  <button disabled={job.busy === 'importing'} onclick={() => picker?.click()}>Choose a file…</button>
  <strong class="clip">{job.name}</strong>
  {#if job.busy === 'importing' && progress.data?.total}
    <JobProgress label="Importing" progress={progress.data} />
  {:else if job.busy}
    <JobProgress
      label="Reading"
      progress={job.reading.progress ?? { done: 0, total: 0 }}
      oncancel={() => (job.busy === 'importing' ? job.reading.cancel() : job.clear())}
    />
  {/if}
  {#if preview}
    <button class="push" disabled={job.busy === 'importing'} onclick={() => job.clear()}>Discard</button>
    <button
      class="solid"
      disabled={Boolean(job.busy ?? job.problem) || preview.count === 0}
      onclick={() => job.run()}
    >
      {preview.kind === 'chain' ? 'List' : 'Stage'}
      {counted(preview.kind, preview.count)}
    </button>
  {/if}
</div>

{#if job.problem}<div class="padded"><Callout tone="bad">{job.problem}</Callout></div>{/if}

{#if preview}
  <div class="preview">
    <aside><Mapping {preview} /></aside>
    <div class="read">
      {#if preview.mappingFault}
        <div class="padded"><Callout tone="warn">{preview.mappingFault}</Callout></div>
      {:else if preview.offeredDate}
        <div class="padded">
          <Callout tone="warn" title="This chain has expired series.">
            They can trade in a workspace of their own day. This one stays saved, and reopens from Operations.
            <button disabled={Boolean(job.busy)} onclick={() => job.run(preview.offeredSetup)}>
              Import into a new workspace dated {preview.offeredDate}
            </button>
          </Callout>
        </div>
      {/if}
      <Findings summary={preview} />
      <Table
        label="Preview"
        {columns}
        {rows}
        key={({ at }) => at}
        empty={preview.columns.length > 0
          ? 'No row can be read yet. Check what each column means, on the left.'
          : 'No line can be read yet.'}
      />
    </div>
  </div>
{:else if job.result}
  {@const [staged] = job.result.baskets}
  <div class="padded">
    <Callout>
      {job.result.text}
      {#if job.result.kind === 'chain'}
        They are on the Trade screen.
      {:else if job.result.by !== by}
        Act as {job.result.by} to see them.
      {:else if staged !== undefined}
        <button class="link" onclick={() => show(staged)}>Show staged tickets</button>
      {/if}
    </Callout>
  </div>
  <Findings summary={job.result} />
{:else if !job.busy}
  <Empty>
    <strong>Drop a basket of orders or an option chain here, or paste cells or written orders.</strong>
    <span>
      You see a preview first. Orders become staged tickets, and nothing is sent. A chain lists its series at
      the file's prices.
    </span>
    <span>
      CSV, xlsx or text, up to {MAX_IMPORT_MB} MB and {formatCount(MAX_IMPORT_ROWS)} rows. A basket holds {formatCount(
        STAGING_LIMITS.ticketsPerBasket,
      )} orders.
    </span>
  </Empty>
{/if}

<style>
  .bar {
    gap: 10px;
    border-bottom: 1px solid var(--line);
  }

  input[hidden] {
    display: none;
  }

  .preview {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / 340px minmax(0, 1fr);
    min-height: 0;
  }

  aside {
    overflow: auto;
    border-right: 1px solid var(--line);
  }

  .read {
    display: flex;
    flex-direction: column;
  }
</style>
