<!-- An editable cell. Enter or leaving it saves, Esc abandons, and a refused value is put back. -->
<script lang="ts">
  import type { Option } from '../../../parts/options.ts';

  interface Props {
    label: string;
    value: string;
    options?: readonly Option<string>[];
    figure?: boolean;
    locked: boolean;

    onsave: (text: string) => Promise<void>;
  }

  const { label, value, options, figure, locked, onsave }: Props = $props();

  /** Typing in progress, which a refresh of the row must not disturb. */
  let typed = $state<string>();
  const shown = $derived(typed ?? value);

  async function save(text = typed): Promise<void> {
    if (text === undefined) return;
    typed = text;
    if (text !== value) await onsave(text);
    if (typed === text) typed = undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape') typed = undefined;
    else if (event.key === 'Enter') void save();
    else if (event.key === 'ArrowLeft' || event.key === 'ArrowRight') event.stopPropagation();
  }
</script>

{#if locked}
  <span class={['clip', { figure }]} title={value}>
    {options?.find((option) => option.value === value)?.label ?? value}
  </span>
{:else if options}
  <select
    aria-label={label}
    data-stop
    bind:value={() => shown, (text) => void save(text)}
    onkeydown={(event) => event.key.startsWith('Arrow') && !event.altKey && event.preventDefault()}
  >
    {#each options as option (option.value)}<option value={option.value}>{option.label}</option>{/each}
  </select>
{:else}
  <input
    class={{ figure }}
    aria-label={label}
    data-stop
    title={value}
    bind:value={() => shown, (text) => (typed = text)}
    onblur={() => save()}
    {onkeydown}
  />
{/if}

<style>
  span,
  input:not([type]),
  select {
    display: block;
    width: 100%;
    height: 23px;
    padding: 0 6px;
    border: 0;
    border-left: 1px solid var(--line);
    border-radius: 0;
    outline-offset: -2px;
    text-overflow: ellipsis;
  }

  select {
    padding: 0 2px;
  }

  .figure {
    text-align: right;
  }
</style>
