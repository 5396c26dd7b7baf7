<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import type { Problem } from '../../../engine/index.ts';
  import Callout from '../Callout.svelte';
  import type { Tone } from '../format.ts';
  import { concerns, setForm } from './form-context.ts';

  interface Props {
    /** The submit button's label. */
    action: string;
    tone?: Tone;
    /** What has been entered. The last submission's problem is shown until this changes. */
    values: unknown;
    /** Why sending would fail, known beforehand. */
    warning?: Problem;
    /** Whether the submit button gets the keyboard when its dialog opens. */
    focusAction?: boolean;
    disabled?: boolean;
    onsubmit: () => Promise<Problem | undefined>;
    /** Called after a submission that met no problem. */
    ondone?: () => void;
    children: Snippet;
    /** Stays in view above the submit button. */
    summary?: Snippet;
    /** Buttons beside the submit button. */
    actions?: Snippet;
  }

  const props: Props = $props();

  let busy = $state(false);
  let failed = $state.raw<{ problem: Problem; entered: string }>();
  const entered = $derived(JSON.stringify(props.values));
  const failure = $derived(failed?.entered === entered ? failed.problem : undefined);
  const problem = $derived(failure ?? props.warning);
  const claimed = new SvelteSet<string>();

  setForm({
    get problem() {
      return problem;
    },
    claim(keys) {
      keys.forEach((key) => claimed.add(key));
      return () => keys.forEach((key) => claimed.delete(key));
    },
  });

  async function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }): Promise<void> {
    event.preventDefault();
    if (busy) return;
    const { onsubmit, ondone } = props;
    const form = event.currentTarget;
    const sent = entered;
    busy = true;
    const problem = await onsubmit().finally(() => (busy = false));
    failed = problem && { problem, entered: sent };
    if (!problem) return ondone?.();
    // Do not move the cursor if the user has gone on typing since sending.
    if (entered !== sent) return;
    // The field with the problem may have scrolled out of view.
    await tick();
    form.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }
</script>

<form novalidate autocomplete="off" aria-label={props.action} aria-busy={busy} onsubmit={submit}>
  <div class="fields">{@render props.children()}</div>
  <div class="stack foot">
    {@render props.summary?.()}
    {#if problem && !concerns(problem, claimed)}
      <Callout
        tone={failure ? 'bad' : 'warn'}
        title={failure ? undefined : 'Would be rejected.'}
        rule={problem.rule}
      >
        {problem.text}
      </Callout>
    {/if}
    <div class="inline">
      <button
        type="submit"
        class={['solid', props.tone]}
        disabled={props.disabled}
        data-once
        data-focus={props.focusAction ? '' : undefined}
      >
        {props.action}
      </button>
      {@render props.actions?.()}
    </div>
  </div>
</form>

<style>
  form {
    display: flex;
    flex: var(--form-flex, none);
    flex-direction: column;
    min-height: 0;
  }

  .fields {
    flex: auto;
    padding: 10px 10px 2px;
    overflow: auto;
  }

  .foot {
    gap: 6px;
    padding: 8px 10px 10px;
  }

  .foot :global(.inline > button) {
    height: 30px;
  }

  [type='submit'] {
    flex: var(--form-flex, none);
    min-width: 110px;
  }
</style>
