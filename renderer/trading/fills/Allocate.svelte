<script lang="ts">
  import { untrack } from 'svelte';
  import type { TradeDetail } from '../../../api/index.ts';
  import {
    formatCount,
    type CommandRequest,
    type PositionEffect,
    type Problem,
    type Side,
  } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Form from '../../parts/form/Form.svelte';
  import SelectField from '../../parts/form/SelectField.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { optionsFrom } from '../../parts/options.ts';
  import { acting } from '../../state/acting.ts';
  import { optional, perform } from '../../state/commands.ts';
  import FillParts from './FillParts.svelte';

  interface Draft {
    qty: string;
    giveUp: string;
    subAccount: string;
    cmta: string;
    position: PositionEffect;
  }

  const { detail, side, ondone }: { detail: TradeDetail; side: Side; ondone: () => void } = $props();

  const POSITIONS = optionsFrom({ open: 'Open', close: 'Close' });
  const TEXTS = [
    ['giveUp', 'Give Up'],
    ['cmta', 'CMTA'],
    ['subAccount', 'Sub-account'],
  ] as const;

  const own = $derived(detail.records.filter((row) => row.side === side));
  const executed = $derived(own[0]);
  const splits = $state<Draft[]>(
    untrack(() => own)
      .filter((row) => row.stands)
      .map(({ qty, occ = '', subAccount = '', cmta = '', position }) => ({
        qty: String(qty),
        // Leave an unchanged Give Up empty. If it were named, the exchange would check it against today's
        // permissions.
        giveUp: occ === executed?.occ ? '' : occ,
        subAccount,
        cmta,
        position,
      })),
  );

  const request = $derived<CommandRequest>({
    type: 'allocate',
    by: acting.user?.id,
    trade: detail.trade.tradeId,
    side,
    splits: splits.map(({ qty, giveUp, subAccount, cmta, position }) => ({
      qty,
      giveUp: optional(giveUp),
      subAccount: optional(subAccount),
      cmta: optional(cmta),
      position,
    })),
  });
  const preview = watch('dryRun', () => ({ request }));

  const sum = $derived(splits.reduce((total, { qty }) => total + (Number(qty.replaceAll(',', '')) || 0), 0));
  const left = $derived(detail.trade.qty - sum);

  function add(): void {
    const position = executed?.position ?? 'open';
    splits.push({ qty: left > 0 ? String(left) : '', giveUp: '', subAccount: '', cmta: '', position });
  }

  const submit = (): Promise<Problem | undefined> =>
    perform(request, `Trade ${detail.trade.tradeId} was allocated.`);
</script>

<Form action="Allocate" values={request} warning={preview.data?.problem} onsubmit={submit} {ondone}>
  <p class="wide muted">This replaces any earlier allocation. A field left empty is as executed.</p>
  <!-- The rows are keyed by index, because a problem names its field by the split's index. -->
  {#each splits as split, index (index)}
    <div class="wide fields split" role="group" aria-label="Split {index + 1}">
      <TextField label="Quantity" keys={[`splits.${index}.qty`]} bind:value={split.qty} />
      {#each TEXTS as [key, label] (key)}
        <TextField
          {label}
          keys={[`splits.${index}.${key}`]}
          placeholder={executed?.[key === 'giveUp' ? 'occ' : key]}
          bind:value={split[key]}
        />
      {/each}
      <SelectField label="Position" options={POSITIONS} bind:value={split.position} />
      <button type="button" disabled={splits.length === 1} onclick={() => splits.splice(index, 1)}>
        Remove
      </button>
    </div>
  {/each}
  <div class="wide inline">
    <button type="button" onclick={add}>Add a split</button>
    <strong class="push figures" class:warn={left !== 0} role="status">
      {formatCount(sum)} of {formatCount(detail.trade.qty)} allocated{left === 0
        ? ''
        : `, ${formatCount(Math.abs(left))} ${left > 0 ? 'left' : 'too many'}`}
    </strong>
  </div>
  {#snippet summary()}
    {#if preview.data?.parts}
      <h3>It would clear as</h3>
      <FillParts label="Preview" parts={preview.data.parts} />
    {/if}
  {/snippet}
</Form>

<style>
  .split {
    grid-template-columns: repeat(5, minmax(0, 1fr)) auto;
    align-items: end;
  }
</style>
