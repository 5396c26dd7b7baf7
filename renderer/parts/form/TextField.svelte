<!-- The value stays text, even for a number, because the host parses it and says what is wrong with it. -->
<script lang="ts">
  import Field, { type FieldProps } from './Field.svelte';

  interface Props extends FieldProps {
    value: string;
    placeholder?: string;
    /** Whether it gets the keyboard when its dialog opens. */
    focusFirst?: boolean;
  }

  let { value = $bindable(), placeholder, focusFirst, ...field }: Props = $props();
  let input = $state<HTMLInputElement>();

  export function select(): void {
    input?.focus();
    input?.select();
  }
</script>

<Field {...field}>
  {#snippet control(attributes)}
    <input
      {...attributes}
      {placeholder}
      spellcheck="false"
      data-focus={focusFirst ? '' : undefined}
      bind:this={input}
      bind:value
    />
  {/snippet}
</Field>
