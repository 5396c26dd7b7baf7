<!-- Divides all of an order's fills among accounts. Enter adds a split while some is left, and then allocates. -->
<script lang="ts">
  import { tick, untrack } from 'svelte';
  import type { Recap } from '../../../api/index.ts';
  import {
    formatCount,
    POSITION_EFFECTS,
    sum,
    type OrderRecord,
    type PositionEffect,
    type Problem,
  } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Form from '../../parts/form/Form.svelte';
  import SelectField from '../../parts/form/SelectField.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { capitalised, counted } from '../../parts/format.ts';
  import { optionsOf } from '../../parts/options.ts';
  import { announce, optional, perform } from '../../state/commands.ts';
  import { secondText } from '../blotters/columns.ts';
  import FillParts from './FillParts.svelte';

  interface Props {
    record: OrderRecord;
    open: NonNullable<Recap['open']>;
    firm: string;
    ondone: () => void;
  }

  const { record, open, firm, ondone }: Props = $props();

  const POSITIONS: { value: PositionEffect | ''; label: string }[] = [
    { value: '', label: 'As executed' },
    ...POSITION_EFFECTS.map((value) => ({ value, label: capitalised(value) })),
  ];
  const TEXTS = [
    ['subAccount', 'Sub-account'],
    ['giveUp', 'Give Up'],
    ['cmta', 'CMTA'],
  ] as const;

  const draftOf = (size: string) => ({
    size,
    subAccount: '',
    giveUp: '',
    cmta: '',
    position: '' as PositionEffect | '',
  });

  const drafts = $state([draftOf(String(untrack(() => open.qty)))]);
  let saved = $state('');
  let name = $state('');
  let rows = $state<HTMLElement>();
  const savedSplits = watch('savedSplits', () => ({ firm }));

  const splits = $derived(
    drafts.map(({ size, subAccount, giveUp, cmta, position }) => ({
      ...(size.includes('%') ? { percent: size } : { qty: size }),
      subAccount: optional(subAccount),
      giveUp: optional(giveUp),
      cmta: optional(cmta),
      position: position || undefined,
    })),
  );
  const request = $derived({
    type: 'allocateOrder' as const,
    by: record.order.by,
    order: record.order.id,
    ...(saved ? { saved } : { splits }),
  });
  const preview = watch('dryRun', () => ({ request }));

  const byPercent = $derived(drafts[0]?.size.includes('%') ?? false);
  const typed = $derived(sum(drafts.map(({ size }) => Number(size.replaceAll(/[,%]/g, '')) || 0)));
  const left = $derived(Math.round(((byPercent ? 100 : open.qty) - typed) * 100) / 100);
  const sizeOf = (size: number): string => (byPercent ? `${size}%` : formatCount(size));

  async function selectLast(): Promise<void> {
    await tick();
    const size = rows?.lastElementChild?.querySelector('input');
    size?.focus();
    size?.select();
  }

  $effect(() => void selectLast());

  function add(): Promise<void> {
    drafts.push(draftOf(left > 0 ? sizeOf(left) : ''));
    return selectLast();
  }

  function addOnEnter(element: HTMLElement): void {
    element.onkeydown = (event) => {
      if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement) || left <= 0) return;
      event.preventDefault();
      void add();
    };
  }

  const submit = (): Promise<Problem | undefined> =>
    perform(request, `Order ${record.order.id} was allocated.`);

  const save = (): Promise<void> =>
    announce(perform({ type: 'savedSplit', firm, name, splits }, `The split ${name} is saved.`));

  /** Enter beside a name means Save, and must not allocate. */
  function saveOnEnter(element: HTMLElement): void {
    element.onkeydown = (event) => {
      if (event.key !== 'Enter') return;
      event.preventDefault();
      void save();
    };
  }

  async function forget(): Promise<void> {
    const request = { type: 'savedSplit', firm, name: saved, remove: true } as const;
    await announce(perform(request, `The split ${saved} is removed.`));
    saved = '';
  }

  // Splits that do not add up yet are shown by the count of what is left, and are no mistake.
  const warning = $derived(preview.data?.problem?.code === 'bad-sum' ? undefined : preview.data?.problem);
</script>

<Form action="Allocate order" values={request} {warning} onsubmit={submit} {ondone}>
  <p class="wide muted">
    {counted(open.qty, record.order.legs ? 'unit' : 'contract')} can be allocated until {secondText(
      open.until,
    )}. Every account gets the average price. This replaces any earlier allocation.
    {#if record.leaves > 0}<span class="warn">
        The order is still working, and later fills are not included.
      </span>{/if}
  </p>
  {#if savedSplits.data?.length}
    <div class="wide inline ends">
      <SelectField
        label="Saved split"
        options={optionsOf(
          savedSplits.data.map((each) => each.name),
          'None: type the splits',
        )}
        bind:value={saved}
      />
      {#if saved}<button type="button" onclick={forget}>Remove saved split</button>{/if}
    </div>
  {/if}
  {#if !saved}
    <div class="wide stack" bind:this={rows} {@attach addOnEnter}>
      <!-- A problem names its field by the split's index, so that is the key. -->
      {#each drafts as draft, index (index)}
        <div class="fields share" role="group" aria-label="Split {index + 1}">
          <TextField
            label="Quantity or %"
            keys={[`splits.${index}.qty`, `splits.${index}.percent`]}
            bind:value={draft.size}
          />
          {#each TEXTS as [key, label] (key)}
            {@const placeholder = open.usual[key === 'giveUp' ? 'occ' : key]}
            <TextField {label} {placeholder} keys={[`splits.${index}.${key}`]} bind:value={draft[key]} />
          {/each}
          <SelectField label="Position" options={POSITIONS} bind:value={draft.position} />
          <button
            type="button"
            disabled={drafts.length < 2}
            onclick={() => (drafts.splice(index, 1), selectLast())}
          >
            Remove
          </button>
        </div>
      {/each}
    </div>
    <div class="wide inline ends">
      <button type="button" onclick={add}>Add a split</button>
      <div {@attach saveOnEnter}><TextField label="Name, to use these splits again" bind:value={name} /></div>
      <button type="button" disabled={!optional(name) || left !== 0} onclick={save}>Save split</button>
      <strong class="push figures" class:warn={left !== 0} role="status">
        {#if left > 0}
          {sizeOf(left)} left. Enter adds a split.
        {:else if left < 0}
          {sizeOf(-left)} too many
        {:else}
          Nothing left. Enter allocates.
        {/if}
      </strong>
    </div>
  {/if}
  {#snippet summary()}
    {#if preview.data?.parts}<FillParts label="Preview" parts={preview.data.parts} />{/if}
  {/snippet}
</Form>

<style>
  .share {
    grid-template-columns: repeat(5, minmax(0, 1fr)) auto;
  }

  .share,
  .ends {
    align-items: end;
  }
</style>
