<!-- An editable cell. Enter or leaving it saves, Esc abandons, and a refused value is put back. -->
<script lang="ts">
  import type { Option } from '../../../parts/options.ts';

  interface Props {
    label: string;
    value: string;
    options?: readonly Option<string>[];
    figure?: boolean;
    /** Whether it holds a line for each leg. */
    lines?: boolean;
    locked: boolean;
    onsave: (text: string) => Promise<void>;
  }

  const { label, value, options, figure, lines, locked, onsave }: Props = $props();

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
    if (event.key === 'Enter') event.preventDefault();
    if (event.key === 'Escape') typed = undefined;
    else if (event.key === 'Enter') void save();
    else if (movesCaret(event)) event.stopPropagation();
  }

  /** Left and Right pass to the next cell from the ends of the text, and from a cell that has just been entered. */
  function movesCaret({ key, shiftKey, target }: KeyboardEvent): boolean {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return false;
    const { selectionStart: start, selectionEnd: end } = target as HTMLInputElement;
    return shiftKey || (key === 'ArrowLeft' ? start !== 0 : end !== shown.length);
  }

  const selectAll = ({ currentTarget }: { currentTarget: { select(): void } }): void =>
    currentTarget.select();
</script>

{#if locked}
  <span class={{ figure }} title={value}>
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
{:else if lines}
  <textarea
    aria-label={label}
    data-stop
    spellcheck="false"
    bind:value={() => shown, (text) => (typed = text)}
    onfocus={selectAll}
    onblur={() => save()}
    {onkeydown}></textarea>
{:else}
  <input
    class={{ figure }}
    aria-label={label}
    data-stop
    title={value}
    bind:value={() => shown, (text) => (typed = text)}
    onfocus={selectAll}
    onblur={() => save()}
    {onkeydown}
  />
{/if}

<style>
  span,
  textarea,
  input:not([type]),
  select {
    display: block;
    width: 100%;
    height: 23px;
    padding: 0 6px;
    border: 0;
    border-left: 1px solid var(--line);
    border-radius: 0;
    background-color: transparent;
    color: inherit;
    outline-offset: -2px;
    text-overflow: ellipsis;
  }

  span,
  textarea {
    height: auto;
    min-height: 23px;
    padding-block: 4px;
    font: inherit;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    resize: none;
    field-sizing: content;
  }

  select {
    padding: 0 2px;
  }

  option {
    background: var(--panel);
  }

  .figure {
    text-align: right;
  }
</style>
