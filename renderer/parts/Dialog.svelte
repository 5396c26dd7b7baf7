<!-- Open for as long as it is mounted. The control marked `data-focus` gets the keyboard. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    width?: number;
    onclose: () => void;
    children: Snippet;
  }

  const { title, width = 440, onclose, children }: Props = $props();

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-focus]')?.focus();
    return () => opener instanceof HTMLElement && opener.focus();
  }

  /** A file input's `cancel` bubbles up here too. */
  function cancelled({ target, currentTarget }: Event): void {
    if (target === currentTarget) onclose();
  }

  /** The browser tells of a close a frame late. By then another dialog may have taken this one's place. */
  function closed({ currentTarget }: { currentTarget: HTMLDialogElement }): void {
    if (currentTarget.isConnected) onclose();
  }
</script>

<dialog
  class="floating"
  aria-label={title}
  style:width="{width}px"
  oncancel={cancelled}
  onclose={closed}
  {@attach show}
>
  <div class="inline title">
    <h2 class="clip">{title}</h2>
    <button class="quiet push" data-once onclick={onclose}>Close <kbd class="muted">Esc</kbd></button>
  </div>
  {@render children()}
</dialog>

<style>
  dialog {
    max-height: 84vh;
    margin-top: 11vh;
    padding: 0 6px 6px;
    /* A dialog may be mounted in the status bar, and must not inherit its small, muted text. */
    color: var(--text);
    font-size: 12.5px;
    white-space: normal;
  }

  dialog::backdrop {
    background: #0006;
  }

  .title {
    padding: 10px 4px 0 10px;
  }

  h2 {
    font-size: 14px;
  }
</style>
