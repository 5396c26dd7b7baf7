<!-- One written order, with its completions and either its reading or its questions. -->
<script lang="ts">
  import { completions, isOrderLine, readOrderLine } from '../../../engine/index.ts';
  import { fetchSeriesIn, lineListings } from '../market/listings.svelte.ts';
  import LineReading from './LineReading.svelte';

  interface Props {
    text: string;
    label: string;
    user: string;
    /** Why it was not staged when that was last tried. */
    problem?: string;
    placeholder?: string;
    /** Whether it gets the keyboard when its dialog opens. */
    focusFirst?: boolean;
    /** Enter stages the line, and Ctrl+Enter sends it live. */
    onenter: (live: boolean) => void;
    /** Takes a paste of several lines. */
    onlines: (lines: string[]) => void;
  }

  let {
    text = $bindable(),
    label,
    user,
    problem,
    placeholder,
    focusFirst,
    onenter,
    onlines,
  }: Props = $props();

  const id = $props.id();
  let input = $state<HTMLInputElement>();
  let isFocused = $state(false);
  const reading = $derived(text.trim() ? readOrderLine(text, lineListings()) : undefined);
  const offered = $derived(isFocused ? completions(text, lineListings()) : []);
  // With no word begun, nothing is chosen until an arrow is pressed, so that Tab can still leave the line.
  let chosen = $derived(text.endsWith(' ') ? -1 : 0);

  $effect(() => void fetchSeriesIn(text));

  export function focus(): void {
    input?.focus();
  }

  function rewrite(line: string): void {
    text = line;
    focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, metaKey, isComposing } = event;
    const completion = offered[chosen];
    if (key === 'Enter' && !isComposing) onenter(ctrlKey || metaKey);
    else if (key === 'Tab' && !shiftKey && completion) text = completion.line;
    else if (key === 'ArrowDown' && offered.length > 0) chosen = (chosen + 1) % offered.length;
    else if (key === 'ArrowUp' && offered.length > 0) chosen = (chosen > 0 ? chosen : offered.length) - 1;
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function onpaste(event: ClipboardEvent): void {
    const lines = (event.clipboardData?.getData('text/plain') ?? '').split(/[\r\n]+/).filter(isOrderLine);
    if (lines.length < 2) return;
    event.preventDefault();
    onlines(lines);
  }
</script>

<div class="line" class:unclear={reading?.questions ?? problem}>
  <input
    role="combobox"
    aria-label={label}
    aria-invalid={reading?.questions !== undefined}
    aria-describedby="{id}-reading"
    aria-controls="{id}-words"
    aria-expanded={offered.length > 0}
    aria-activedescendant={offered[chosen] ? `${id}-${chosen}` : undefined}
    autocomplete="off"
    spellcheck="false"
    data-focus={focusFirst ? '' : undefined}
    {placeholder}
    {onkeydown}
    {onpaste}
    onfocus={() => (isFocused = true)}
    onblur={() => (isFocused = false)}
    bind:this={input}
    bind:value={text}
  />
  <div id="{id}-words" class="words" role="listbox" aria-label="Completions" hidden={offered.length === 0}>
    {#each offered as { word, line }, at (word)}
      <button
        id="{id}-{at}"
        class="small quiet"
        role="option"
        tabindex="-1"
        aria-selected={at === chosen}
        onmousedown={(event) => event.preventDefault()}
        onclick={() => rewrite(line)}
      >
        {word}
      </button>
    {/each}
  </div>
  <div id="{id}-reading" class="reading">
    {#if reading?.questions}
      {#each reading.questions as question, at (at)}
        <p class="words warn">
          {question.text}
          {#each question.choices as choice (choice.label)}
            <button class="small" onclick={() => rewrite(choice.line)}>{choice.label}</button>
          {/each}
        </p>
      {/each}
    {:else if reading}
      <LineReading ticket={reading} {user} />
    {/if}
    {#if problem}<p class="bad" role="alert">{problem}</p>{/if}
  </div>
</div>

<style>
  .line,
  .reading {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 3px;
    min-width: 0;
  }

  .line {
    padding-left: 8px;
    border-left: 3px solid var(--line);
  }

  .unclear {
    border-color: var(--warn);
  }

  input {
    width: 100%;
    height: 30px;
    font-size: 14px;
  }

  .words:not([hidden]) {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
  }

  [aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
    background: var(--shade);
  }
</style>
