<script lang="ts" module>
  export interface FieldProps {
    label: string;
    /** The request keys whose problems belong beside this field. */
    keys?: readonly string[];
    wide?: boolean;
    hint?: string;
  }

  interface ControlAttributes {
    id: string;
    'aria-invalid': boolean;
    'aria-describedby': string;
  }
</script>

<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import Rule from '../Rule.svelte';
  import { concerns, getForm, withLabel } from './form-context.ts';

  type Props = FieldProps & { control: Snippet<[ControlAttributes]> };

  const { label, keys = [], wide, hint, control }: Props = $props();
  const id = $props.id();
  const form = getForm();
  const problem = $derived(concerns(form.problem, keys) ? form.problem : undefined);

  $effect(() => untrack(() => form.claim(keys)));
</script>

<div class="field" class:wide>
  <label class="muted clip" for={id}>{label}</label>
  {@render control({ id, 'aria-invalid': problem !== undefined, 'aria-describedby': `${id}-note` })}
</div>
{#if problem}
  <p id="{id}-note" class="wide bad" role="alert">{withLabel(problem, label)} <Rule rule={problem.rule} /></p>
{:else if hint}
  <p id="{id}-note" class="wide muted">{hint}</p>
{/if}

<style>
  .field {
    display: flex;
    flex-direction: column;
    gap: 2px;
  }

  label {
    font-size: 11px;
  }

  p {
    margin-top: -3px;
    font-size: 11.5px;
    overflow-wrap: anywhere;
  }
</style>
