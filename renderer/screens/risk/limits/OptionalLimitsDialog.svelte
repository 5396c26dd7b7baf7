<script lang="ts">
  import { untrack } from 'svelte';
  import {
    formatBounds,
    formatPrice,
    OPTIONAL_LIMIT_BOUNDS,
    type FirmLimitsFact,
    type OptionalLimits,
    type Problem,
  } from '../../../../engine/index.ts';
  import Dialog from '../../../parts/Dialog.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { optional, perform } from '../../../state/commands.ts';

  const { account, onclose }: { account: FirmLimitsFact; onclose: () => void } = $props();

  function fieldOf(name: keyof OptionalLimits): { name: keyof OptionalLimits; text: string } {
    const limit = account.limits[name];
    const format = OPTIONAL_LIMIT_BOUNDS[name].unit === 'dollars' ? formatPrice : String;
    return { name, text: limit === undefined ? '' : format(limit) };
  }

  const fields = $state(
    untrack(() => (['dailyQty', 'dailyNotional', 'orderQty', 'orderNotional'] as const).map(fieldOf)),
  );

  function save(): Promise<Problem | undefined> {
    const limits = Object.fromEntries(fields.map(({ name, text }) => [name, optional(text)]));
    return perform({ type: 'optionalLimits', firm: account.firm, ...limits }, 'The limits were saved.');
  }
</script>

<Dialog title="{account.firm}'s optional limits" {onclose}>
  <Form action="Save limits" values={fields} onsubmit={save} ondone={onclose}>
    {#each fields as field, index (field.name)}
      {@const bounds = OPTIONAL_LIMIT_BOUNDS[field.name]}
      <TextField
        label={bounds.label}
        keys={[field.name]}
        placeholder="No limit"
        hint="Allowed: {formatBounds(bounds)}."
        wide
        focusFirst={index === 0}
        bind:value={field.text}
      />
    {/each}
    <p class="wide">
      Market Operations applies these at once. With either notional limit, a FIX order without a limit price
      is rejected.
    </p>
  </Form>
</Dialog>
