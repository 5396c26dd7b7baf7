<script lang="ts">
  import { watch } from '../../connection/views.svelte.ts';
  import SelectField from '../../parts/form/SelectField.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { optionsFrom } from '../../parts/options.ts';
  import { claimClearing, type ClearingDraft } from './clearing-draft.ts';

  /** With a `user`, an empty field shows the default that would apply. */
  let { draft = $bindable(), user }: { draft: ClearingDraft; user?: string } = $props();

  const preview = watch('clearingPreview', () => (user === undefined ? undefined : { user }));
  const usual = $derived(preview.data);
  const positions = $derived(
    optionsFrom({ '': usual ? `(${usual.position})` : 'Not set', open: 'Open', close: 'Close' }),
  );

  $effect.pre(() => {
    if (user !== undefined) claimClearing(draft, user);
  });
</script>

<div class="fields wide" role="group" aria-label="Clearing">
  <TextField label="Give Up" keys={['giveUp']} placeholder={usual?.occ} bind:value={draft.giveUp} />
  <TextField label="CMTA" keys={['cmta']} placeholder={usual?.cmta} bind:value={draft.cmta} />
  <TextField
    label="Sub-account"
    keys={['subAccount']}
    placeholder={usual?.subAccount}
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
