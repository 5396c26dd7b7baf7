<script lang="ts">
  import type { Customer } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import SelectField from '../../parts/form/SelectField.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { optionsFrom } from '../../parts/options.ts';
  import { claimClearing, type ClearingDraft } from './clearing-draft.ts';

  interface Props {
    draft: ClearingDraft;
    /** With a `user`, an empty field shows the default that would apply. */
    user?: string;
    /** The customers to choose from. With none, there is no such field. */
    customers?: readonly Customer[];
  }

  let { draft = $bindable(), user, customers = [] }: Props = $props();

  const customer = $derived(customers.find(({ id }) => id === draft.customer));
  const customerOptions = $derived([
    { value: '', label: 'None' },
    ...customers.map(({ id, name }) => ({ value: id, label: name === id ? id : `${id} · ${name}` })),
  ]);
  const preview = watch('clearingPreview', () => (user === undefined ? undefined : { user }));
  const usual = $derived(preview.data);
  const positions = $derived(
    optionsFrom({ '': usual ? `(${usual.position})` : 'Not set', open: 'Open', close: 'Close' }),
  );

  $effect.pre(() => {
    if (user !== undefined) claimClearing(draft, user);
  });
</script>

{#if customers.length > 0}
  <SelectField
    label="Customer"
    keys={['customer']}
    options={customerOptions}
    wide
    bind:value={() => draft.customer ?? '', (id) => (draft.customer = id || undefined)}
  />
{/if}
<div class="fields wide" role="group" aria-label="Clearing">
  <TextField
    label="Give Up"
    keys={['giveUp']}
    placeholder={customer?.giveUp ?? usual?.occ}
    bind:value={draft.giveUp}
  />
  <TextField
    label="CMTA"
    keys={['cmta']}
    placeholder={customer?.cmta ?? usual?.cmta}
    bind:value={draft.cmta}
  />
  <TextField
    label="Sub-account"
    keys={['subAccount']}
    placeholder={customer?.subAccount ?? usual?.subAccount}
    bind:value={draft.subAccount}
  />
  <SelectField label="Position" keys={['position']} options={positions} bind:value={draft.position} />
</div>

<style>
  div {
    grid-template-columns: minmax(0, 5fr) minmax(0, 5fr) minmax(0, 7fr) minmax(0, 7.5fr);
    column-gap: 4px;
  }
</style>
