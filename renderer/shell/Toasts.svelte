<script lang="ts">
  import { dismiss, toasts } from '../state/toasts.svelte.ts';
</script>

<div class="stack" role="log" aria-label="Messages">
  {#each toasts as { id, text, tone } (id)}
    <p class={['floating inline', tone]}>
      <span>{text}</span>
      <button class="small quiet push" aria-label="Dismiss" onclick={() => dismiss(id)}>×</button>
    </p>
  {/each}
</div>

<style>
  div {
    position: fixed;
    bottom: 34px;
    left: 50%;
    z-index: 20;
    gap: 5px;
    width: 440px;
    translate: -50%;
    pointer-events: none;
  }

  p {
    padding: 7px 7px 7px 12px;
    background: var(--raised);
    overflow-wrap: anywhere;
  }

  button {
    pointer-events: auto;
  }
</style>
