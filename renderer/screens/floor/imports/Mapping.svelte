<!-- How the file is read, for the user to correct. -->
<script lang="ts">
  import { IMPORT_FIELDS, type ImportPreview } from '../../../../api/index.ts';
  import Select from '../../../parts/form/Select.svelte';
  import { optionsFrom, optionsOf } from '../../../parts/options.ts';
  import { job } from './import-job.svelte.ts';

  const { preview }: { preview: ImportPreview } = $props();

  const KINDS = optionsFrom({ orders: 'Orders', chain: 'An option chain' });
  const MARKS = optionsFrom({ '': 'As the file shows', point: 'Point: 1,234.50', comma: 'Comma: 1.234,50' });
  const ORDERS = optionsFrom({ '': 'As the file shows', mdy: 'Month first', dmy: 'Day first' });
  const isTable = $derived(preview.columns.length > 0);
  const meanings = $derived(optionsFrom<string>({ ignore: '(ignore)', ...IMPORT_FIELDS[preview.kind] }));
</script>

<fieldset class="stack padded" disabled={job.busy === 'importing'}>
  {#if isTable}
    <label>
      The file holds <Select
        aria-label="The file holds"
        options={KINDS}
        bind:value={() => preview.kind, (kind) => job.choose({ kind, columns: {} })}
      />
    </label>
    {#if preview.worksheets.length > 1}
      <label>
        Sheet <Select
          aria-label="Sheet"
          options={optionsOf(preview.worksheets)}
          bind:value={
            () => job.options.sheet ?? preview.worksheets[0] ?? '',
            (sheet) => job.choose({ sheet, columns: {} })
          }
        />
      </label>
    {/if}
    <label>
      Decimal mark <Select
        aria-label="Decimal mark"
        options={MARKS}
        bind:value={() => job.options.decimal ?? '', (mark) => job.choose({ decimal: mark || undefined })}
      />
    </label>
    <label>
      Date order <Select
        aria-label="Date order"
        options={ORDERS}
        bind:value={() => job.options.dates ?? '', (order) => job.choose({ dates: order || undefined })}
      />
    </label>
  {:else}
    <p class="muted">
      Each line is read as a written order. To mend unclear lines one by one, paste them into the order line.
    </p>
  {/if}
  {#if preview.kind === 'orders'}
    <label>
      Basket <input
        placeholder="From the file"
        value={job.options.basket ?? ''}
        onchange={({ currentTarget }) => job.choose({ basket: currentTarget.value.trim() || undefined })}
      />
    </label>
  {/if}
  {#if isTable}<strong>Columns</strong>{/if}
  {#each preview.columns as { heading, field, sample }, at (at)}
    {@const name = heading || `Column ${at + 1}`}
    <label>
      <span class="clip" title={sample}>{name} <span class="muted">{sample}</span></span>
      <Select
        aria-label="Meaning of {name}"
        options={meanings}
        bind:value={
          () => job.options.columns?.[at + 1] ?? field ?? 'ignore',
          (meaning) => job.choose({ columns: { ...job.options.columns, [at + 1]: meaning } })
        }
      />
    </label>
  {/each}
</fieldset>

<style>
  fieldset {
    min-width: 0;
    gap: 4px;
    margin: 0;
    border: 0;
  }

  label {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 140px;
    align-items: center;
    gap: 8px;
  }

  strong {
    margin-top: 8px;
  }
</style>
