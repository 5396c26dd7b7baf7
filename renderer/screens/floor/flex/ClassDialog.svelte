<!-- What the Exchange determines for one class. -->
<script lang="ts">
  import { formatCount, INDEX_LIMITS, type FlexClassSummary } from '../../../../engine/index.ts';
  import Dialog from '../../../parts/Dialog.svelte';
  import Checkbox from '../../../parts/form/Checkbox.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { perform } from '../../../state/commands.ts';

  const { terms, onclose }: { terms: FlexClassSummary; onclose: () => void } = $props();

  let authorized = $derived(terms.authorized);
  let cashSettled = $derived(terms.cashSettled);
  let standardLimit = $derived(formatCount(terms.standardLimit));
  let indexLimit = $derived(terms.indexLimit);
  const request = $derived({
    type: 'flexClass',
    class: terms.class,
    authorized,
    cashSettled,
    standardLimit,
    indexLimit: terms.kind === 'index' ? indexLimit : undefined,
  } as const);
</script>

<Dialog title="FLEX rules for {terms.class}" {onclose}>
  <Form
    action="Save as Market Operations"
    values={request}
    onsubmit={() => perform(request, `${terms.class}'s FLEX rules are saved.`)}
    ondone={onclose}
  >
    <Checkbox label="Authorized for FLEX trading" wide bind:checked={authorized} />
    {#if terms.kind === 'etf'}
      <Checkbox label="Qualifies to settle in cash" wide bind:checked={cashSettled} />
    {/if}
    <TextField
      label="Standard position limit"
      keys={['standardLimit']}
      focusFirst
      bind:value={standardLimit}
    />
    {#if terms.kind === 'index'}
      <SelectField
        label="FLEX index limit"
        options={INDEX_LIMITS.map((value) => ({ value, label: formatCount(value) }))}
        bind:value={indexLimit}
      />
    {/if}
  </Form>
</Dialog>
