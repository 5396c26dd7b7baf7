<script lang="ts">
  import {
    FIRM_FILE_TOO_LARGE,
    MAX_FIRM_FILE_KB,
    type FirmFileUpload,
    type FirmPreview,
  } from '../../../../api/index.ts';
  import type { Problem } from '../../../../engine/index.ts';
  import type { Answer } from '../../../connection/client.ts';
  import { host } from '../../../connection/connection.svelte.ts';
  import { HostJob } from '../../../connection/job.svelte.ts';
  import Callout from '../../../parts/Callout.svelte';
  import Empty from '../../../parts/Empty.svelte';
  import { download, uploadOf } from '../../../parts/files.ts';
  import Select from '../../../parts/form/Select.svelte';
  import { counted } from '../../../parts/format.ts';
  import JobProgress from '../../../parts/JobProgress.svelte';
  import { acting } from '../../../state/acting.ts';
  import { firmOptions } from '../../../trading/choices.ts';
  import Changes from './Changes.svelte';

  let firm = $state(acting.user?.firm ?? firmOptions()[0]?.value ?? '');
  let shown = $state.raw<{ upload: FirmFileUpload; preview: FirmPreview; applied?: boolean }>();
  let problem = $state<Problem>();
  const job = new HostJob();
  let busy = $state(false);
  let picker = $state<HTMLInputElement>();

  async function show(upload: FirmFileUpload): Promise<Problem | undefined> {
    const { result, problem } = (await job.call('previewFirmFile', upload)) ?? {};
    shown = result && { upload, preview: result };
    return problem;
  }

  async function open(file: File | undefined): Promise<void> {
    if (!file || busy) return;
    busy = true;
    shown = undefined;
    const read = await readFirmFile(file);
    problem = read.result ? await show(read.result) : read.problem;
    // Clear the input, so that the same file can be chosen again once it is mended.
    if (picker) picker.value = '';
    busy = false;
  }

  async function apply(): Promise<void> {
    if (!shown) return;
    const { upload, preview } = shown;
    busy = true;
    const answer = await host.call('importFirmFile', { ...upload, digest: preview.digest });
    if (answer.result) shown = { upload, preview: answer.result, applied: true };
    else await show(upload);
    problem = answer.problem;
    busy = false;
  }

  function drop(event: DragEvent): void {
    event.preventDefault();
    void open(event.dataTransfer?.files[0]);
  }

  function readFirmFile(file: File): Promise<Answer<FirmFileUpload>> {
    return uploadOf(file, MAX_FIRM_FILE_KB, FIRM_FILE_TOO_LARGE);
  }

  async function saveFirmFile(firm: string): Promise<Problem | undefined> {
    const { result, problem } = await host.call('exportFirm', { firm });
    if (problem) return problem;
    download(result.name, result.text, 'text/yaml');
    return undefined;
  }
</script>

<div
  class="tab-body"
  role="group"
  aria-label="Export and import"
  ondragover={(event) => event.preventDefault()}
  ondrop={drop}
>
  <div class="inline padded bar">
    <label class="inline">Firm <Select options={firmOptions()} bind:value={firm} /></label>
    <button disabled={!firm} onclick={async () => (problem = await saveFirmFile(firm))}>Export</button>
    <JobProgress label="Reading" progress={job.progress} oncancel={() => job.cancel()} />
    <button class="push" disabled={busy} onclick={() => picker?.click()}>Choose a file to import…</button>
    <input
      bind:this={picker}
      type="file"
      hidden
      aria-label="Firm's file"
      onchange={() => open(picker?.files?.[0])}
    />
  </div>
  {#if problem}<div class="padded"><Callout tone="bad">{problem.text}</Callout></div>{/if}
  {#if shown}
    {@const { changes, warnings, firm: target } = shown.preview}
    {@const count = counted(changes.length, 'change')}
    <div class="stack padded">
      <div class="inline">
        <h3 role="status">
          {#if shown.applied}Applied {count} to {target} from {shown.upload.name}
          {:else if changes.length > 0}{shown.upload.name} would make {count} to {target}
          {:else}{shown.upload.name} changes nothing for {target}{/if}
        </h3>
        {#if !shown.applied && changes.length > 0}
          <button class="solid push" disabled={busy} onclick={apply}>Apply {count}</button>
          <button disabled={busy} onclick={() => (shown = problem = undefined)}>Discard</button>
        {/if}
      </div>
      {#if warnings.length > 0}
        <Callout tone="warn" title="Take note">
          {#each warnings as warning, index (index)}<p>{warning}</p>{/each}
        </Callout>
      {/if}
    </div>
    {#if changes.length > 0}<Changes {changes} />{/if}
  {:else}
    <Empty>
      <p>One file holds a firm's users, ports, risk settings and clearing. Export one to start from.</p>
      <p>
        To import, drop a file of up to {MAX_FIRM_FILE_KB} KB here or choose one. You see every change before it
        is made. A setting that the file leaves out returns to its default.
      </p>
    </Empty>
  {/if}
</div>

<style>
  .tab-body {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: auto;
  }

  .bar {
    border-bottom: 1px solid var(--line);
  }
</style>
