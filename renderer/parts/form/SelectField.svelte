<script lang="ts" generics="Value">
  import type { Option } from '../options.ts';
  import Field, { type FieldProps } from './Field.svelte';
  import Select from './Select.svelte';

  type Props = FieldProps & { value: Value; options: readonly Option<Value>[] };

  let { value = $bindable(), options, ...field }: Props = $props();
</script>

<Field {...field}>
  {#snippet control(attributes)}<Select {...attributes} {options} bind:value />{/snippet}
</Field>
