<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { CsvTableName } from '../../../../api/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import ExportCsv from '../../../parts/ExportCsv.svelte';
  import Select from '../../../parts/form/Select.svelte';
  import { optionsOf } from '../../../parts/options.ts';
  import { firmOptions } from '../../../trading/choices.ts';
  import DateFilter from './DateFilter.svelte';
  import type { Filters } from './filters.svelte.ts';
  import Toolbar from './Toolbar.svelte';

  interface Props {
    filters: Filters;
    table: CsvTableName;
    placeholder: string;
    dateLabel?: string;
    /** Where the next page back begins, if there is one. */
    older?: number;
    children?: Snippet;
  }

  let { filters = $bindable(), table, placeholder, dateLabel = 'Date', older, children }: Props = $props();

  const giveUps = watch('giveUps', () => ({}));
  const numbers = $derived(giveUps.data?.numbers.map(({ occ }) => occ) ?? []);
</script>

<Toolbar>
  <input type="search" aria-label="Search" {placeholder} maxlength="200" bind:value={filters.search} />
  <Select aria-label="Firm" options={firmOptions('All firms')} bind:value={filters.firm} />
  <Select aria-label="OCC number" options={optionsOf(numbers, 'All OCC numbers')} bind:value={filters.occ} />
  {@render children?.()}
  <DateFilter label={dateLabel} bind:value={filters.date} />
  <span class="push"></span>
  {#if filters.before !== undefined}<button class="small" onclick={() => filters.showNewer()}>
      Newer
    </button>{/if}
  {#if older !== undefined}<button class="small" onclick={() => filters.showOlder(older)}>Older</button>{/if}
  <ExportCsv {table} filter={filters.wanted} />
</Toolbar>

<style>
  input {
    width: 320px;
  }
</style>
