<script lang="ts">
  import {
    EXERCISE_STYLE_LABELS,
    formatPrice,
    type Capacity,
    type CommandRequest,
    type FlexClassSummary,
    type Problem,
    type Settlement,
    type Side,
  } from '../../../../engine/index.ts';
  import Form from '../../../parts/form/Form.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { optionsFrom, optionsOf } from '../../../parts/options.ts';
  import { acting } from '../../../state/acting.ts';
  import { capacityOptions } from '../../../trading/choices.ts';
  import {
    clearingDraft,
    clearingInstructions,
    emptyClearing,
  } from '../../../trading/ticket/clearing-draft.ts';
  import ClearingFields from '../../../trading/ticket/ClearingFields.svelte';
  import ClassDialog from './ClassDialog.svelte';
  import { floorUsers, freshId, send, SIDE_OPTIONS, watchPreview } from './entry.svelte.ts';

  interface Props {
    classes: readonly FlexClassSummary[];
    first: FlexClassSummary;
    /**
     * The FLEX positions. The form asks for a new preview when they change, since they affect what is
     * allowed.
     */
    holdings: unknown;
  }

  interface LegDraft {
    side: Side;
    ratio: string;
    expiration: string;
    strike: string;
    right: string;
    settlement: string;
    price: string;
  }

  const SETTLEMENT_NAMES: Readonly<Record<Settlement, string>> = {
    physical: 'Physical',
    cash: 'Cash',
    am: 'A.M. (opening)',
    pm: 'P.M. (closing)',
  };
  const RIGHTS = optionsFrom({ call: 'Call', put: 'Put' });

  const { classes, first, holdings }: Props = $props();
  const draft = $state({
    by: '',
    class: '',
    side: 'buy' as Side,
    qty: '',
    style: '',
    capacity: 'customer' as Capacity,
    seconds: '30',
  });
  let legs = $state<LegDraft[]>([
    { side: 'buy', ratio: '1', expiration: '', strike: '', right: 'call', settlement: '', price: '' },
  ]);
  let clearing = $state(clearingDraft());
  let id = $state(freshId());
  let showsRules = $state(false);

  const users = $derived(floorUsers().filter(({ simulated }) => !simulated));
  const user = $derived(
    users.find((each) => each.id === (draft.by || acting.name)) ??
      users.find(({ role }) => role === 'floor-broker') ??
      users[0],
  );
  const chosen = $derived(classes.find((each) => each.class === draft.class) ?? first);
  const isComplex = $derived(legs.length > 1);
  const oneOf = (choices: readonly string[], picked: string): string =>
    choices.includes(picked) ? picked : (choices[0] ?? '');

  const request = $derived.by((): CommandRequest => {
    const terms = legs.map((leg) => ({ ...leg, settlement: oneOf(chosen.settlements, leg.settlement) }));
    const { side, ratio, ...only } = terms[0] ?? { side: 'buy', ratio: '1' };
    return {
      type: 'flexOrder',
      id,
      by: user?.id ?? '',
      class: chosen.class,
      [draft.side]: draft.qty,
      style: oneOf(chosen.styles, draft.style),
      capacity: user?.role === 'market-maker' ? undefined : draft.capacity,
      period: `${draft.seconds.trim()}s`,
      ...clearingInstructions(clearing),
      ...(isComplex ? { legs: terms } : only),
    };
  });
  const isWhole = $derived(draft.qty && legs.every((leg) => leg.expiration && leg.strike && leg.price));
  const preview = watchPreview(
    () => (isWhole ? request : undefined),
    () => [chosen, holdings],
  );

  const keyOf = (index: number, key: string): string[] => [isComplex ? `legs.${index}.${key}` : key];

  function addLeg(): void {
    const last = legs.at(-1);
    if (last) legs.push({ ...last, side: last.side === 'buy' ? 'sell' : 'buy', strike: '', price: '' });
  }

  async function submit(): Promise<Problem | undefined> {
    const problem = await send(request, `FLEX Order ${id} is before the crowd.`);
    id = freshId();
    if (problem) return problem;
    draft.qty = '';
    emptyClearing(clearing);
    return undefined;
  }
</script>

<Form
  action="Announce to the crowd"
  values={[draft, legs, clearing]}
  warning={preview.current.problem}
  onsubmit={submit}
  --form-flex="1"
>
  <SelectField
    label="Represented by"
    keys={['by']}
    options={optionsOf(users.map((each) => each.id))}
    bind:value={() => user?.id ?? '', (value) => (draft.by = value)}
  />
  <SelectField
    label="Underlying"
    options={optionsOf(classes.map((each) => each.class))}
    bind:value={() => chosen.class, (value) => (draft.class = value)}
  />
  <SelectField label="Side" options={SIDE_OPTIONS} bind:value={draft.side} />
  <TextField label={isComplex ? 'Units' : 'Contracts'} keys={['buy', 'sell']} bind:value={draft.qty} />
  {#if chosen.styles.length > 1}
    <SelectField
      label="Exercise style"
      options={chosen.styles.map((value) => ({ value: String(value), label: EXERCISE_STYLE_LABELS[value] }))}
      bind:value={() => oneOf(chosen.styles, draft.style), (value) => (draft.style = value)}
    />
  {/if}
  <TextField label="Seconds to respond" keys={['period']} bind:value={draft.seconds} />
  {#each legs as leg, index (leg)}
    {@const prefix = isComplex ? `Leg ${index + 1} ` : ''}
    {@const named = (label: string): string => (isComplex ? prefix + label.toLowerCase() : label)}
    <div class="wide heading">
      <strong>{isComplex ? prefix : 'Series'}</strong>
      {#if isComplex}
        <button type="button" onclick={() => (legs = legs.filter((each) => each !== leg))}>
          Remove leg {index + 1}
        </button>
      {/if}
    </div>
    {#if isComplex}
      <SelectField label={named('Side')} options={SIDE_OPTIONS} bind:value={leg.side} />
      <TextField label={named('Ratio')} keys={keyOf(index, 'ratio')} bind:value={leg.ratio} />
    {/if}
    <TextField
      label={named('Expiration')}
      keys={keyOf(index, 'expiration')}
      placeholder="YYYY-MM-DD"
      bind:value={leg.expiration}
    />
    <TextField label={named('Exercise price')} keys={keyOf(index, 'strike')} bind:value={leg.strike} />
    <SelectField label={named('Type')} options={RIGHTS} bind:value={leg.right} />
    {#if chosen.settlements.length > 1}
      <SelectField
        label={named('Settlement')}
        options={chosen.settlements.map((value) => ({
          value: String(value),
          label: SETTLEMENT_NAMES[value],
        }))}
        bind:value={() => oneOf(chosen.settlements, leg.settlement), (value) => (leg.settlement = value)}
      />
    {/if}
    <TextField label={named('Price')} keys={keyOf(index, 'price')} bind:value={leg.price} />
  {/each}
  <div class="wide heading"><strong>Account</strong></div>
  {#if user?.role !== 'market-maker'}
    <SelectField label="Capacity" options={capacityOptions()} bind:value={draft.capacity} />
  {/if}
  <ClearingFields user={user?.id} bind:draft={clearing} />
  {#snippet summary()}
    {@const net = preview.current.price}
    <p class="muted">
      {#if isComplex && net !== undefined}
        Net {formatPrice(Math.abs(net))} {net < 0 ? 'credit' : 'debit'} to the buyer.
      {/if}
      It may expire on any business day within {chosen.years} years.
    </p>
  {/snippet}
  {#snippet actions()}
    <button type="button" onclick={addLeg}>Add a leg</button>
    <button type="button" onclick={() => (showsRules = true)}>Class rules…</button>
  {/snippet}
</Form>
{#if showsRules}
  <ClassDialog terms={chosen} onclose={() => (showsRules = false)} />
{/if}

<style>
  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
</style>
