<script lang="ts" generics="Value extends string">
  import type { Tone } from '../format.ts';
  import type { Option } from '../options.ts';

  interface Props {
    label: string;
    value: Value;
    options: readonly Option<Value>[];
    /** The chosen option's colour. */
    tone?: Tone;
  }

  let { label, value = $bindable(), options, tone }: Props = $props();
  const name = $props.id();
</script>

<div class="wide" role="radiogroup" aria-label={label} data-tone={tone}>
  {#each options as option (option.value)}
    <label><input type="radio" {name} value={option.value} bind:group={value} />{option.label}</label>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex: none;
    padding: 1px;
    border: 1px solid var(--edge);
    border-radius: 4px;
    background: var(--input);
  }

  [data-tone='buy'] {
    --solid: var(--buy-solid);
  }

  [data-tone='sell'] {
    --solid: var(--sell-solid);
  }

  label {
    position: relative;
    flex: auto;
    padding: 0 8px;
    border-radius: 3px;
    color: var(--muted);
    font-weight: 500;
    line-height: 21px;
    text-align: center;
    white-space: nowrap;
  }

  label:has(:checked) {
    background: var(--solid);
    color: #fff;
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
</style>
