<script lang="ts" generics="Value">
  import type { HTMLSelectAttributes } from 'svelte/elements';
  import type { Option } from '../options.ts';

  type Props = Omit<HTMLSelectAttributes, 'value'> & { value: Value; options: readonly Option<Value>[] };

  let { value = $bindable(), options, ...attributes }: Props = $props();
</script>

<select {...attributes} bind:value>
  {#each options as option (option.value)}<option value={option.value}>{option.label}</option>{/each}
</select>
