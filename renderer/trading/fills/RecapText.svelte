<script lang="ts">
  const { text }: { text: string } = $props();

  let box = $state<HTMLTextAreaElement>();
  let outcome = $state.raw<{ text: string; note: string }>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      outcome = { text, note: 'Copied.' };
    } catch {
      // A browser may withhold the clipboard from the page, but never from the user's own keys.
      box?.focus();
      box?.select();
      outcome = { text, note: 'The recap is selected. Press Ctrl+C or ⌘C to copy it.' };
    }
  }
</script>

<div class="stack padded">
  <textarea
    class="figures"
    aria-label="Recap"
    readonly
    rows={Math.min(16, text.split('\n').length + 1)}
    value={text}
    bind:this={box}></textarea>
  <div class="inline">
    <button class="solid" onclick={copy} {@attach (button) => button.focus()}>Copy recap</button>
    <span class="muted" role="status">{outcome?.text === text ? outcome.note : ''}</span>
  </div>
</div>

<style>
  textarea {
    height: auto;
    padding: 8px;
    border: 1px solid var(--line);
    border-radius: 4px;
    background: var(--page);
    color: inherit;
    font: inherit;
    line-height: 1.6;
    resize: none;
  }
</style>
