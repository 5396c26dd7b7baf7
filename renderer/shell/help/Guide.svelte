<!-- The guide is a strip and not a dialog, so that it covers nothing and leaves the keyboard alone. -->
<script lang="ts">
  import { guide } from './guide.svelte.ts';
  import { takeStep, tours, type Step, type Tour } from './tours.ts';

  const all = $derived(tours());
  let chosen = $state<number>();
  let taken = $state<string>();
  const tour = $derived(chosen === undefined ? undefined : all[chosen]);
  const step = $derived(tour?.steps.find(({ title }) => title === taken));

  function take(index: number, each: Tour, next: Step | undefined): void {
    chosen = index;
    taken = next?.title;
    if (next) takeStep(each, next);
  }

  function appear(strip: HTMLElement): void {
    guide.markSeen();
    guide.focus = () => strip.querySelector('button')?.focus();
  }
</script>

{#if guide.open}
  <aside aria-label="Guide" {@attach appear}>
    <div class="inline">
      <strong>New here? Look around as a</strong>
      {#each all as each, index (each.role)}
        <button
          class="small"
          aria-pressed={index === chosen}
          onclick={() => take(index, each, each.steps[0])}
        >
          {each.role}
        </button>
      {/each}
      {#if tour}
        <ol class="inline">
          {#each tour.steps as each, place (each.title)}
            <li>
              <button
                class="small quiet"
                aria-current={each === step ? 'step' : undefined}
                onclick={() => take(all.indexOf(tour), tour, each)}
              >
                {place + 1}. {each.title}
              </button>
            </li>
          {/each}
        </ol>
      {:else}
        <span class="muted clip">Help (F1) brings this back, and lists the shortcuts.</span>
      {/if}
      <button class="small quiet push" onclick={() => (guide.open = false)}>Hide the guide</button>
    </div>
    <p aria-live="polite">
      {#if tour && !tour.user}
        This workspace has no user for that role yet. Add one under Operations, Members.
      {:else if step}
        <span class="muted">As {tour?.user?.id}:</span> {step.text}
      {/if}
    </p>
  </aside>
{/if}

<style>
  aside {
    flex: none;
    margin: 5px 5px 0;
    padding: 4px 4px 4px 10px;
    border-radius: 5px;
    background: var(--shade);
    white-space: nowrap;
  }

  ol {
    gap: 2px;
    margin-left: 6px;
    padding-left: 8px;
    border-left: 1px solid var(--edge);
  }

  p {
    white-space: normal;
  }

  p:has(span) {
    padding: 4px 0 2px;
  }

  button:is([aria-pressed='true'], [aria-current]) {
    border-color: var(--accent);
    color: var(--accent);
  }
</style>
