<script lang="ts">
  import {
    formatBounds,
    formatInUnit,
    SETTING_BOUNDS,
    type Problem,
    type Settings,
  } from '../../engine/index.ts';
  import { perform } from '../host/commands.ts';
  import Form from '../parts/form/Form.svelte';
  import TextField from '../parts/form/TextField.svelte';
  import { exchange } from '../state/exchange.svelte.ts';

  const KEYS = Object.keys(SETTING_BOUNDS) as (keyof Settings)[];
  const { settings } = $derived(exchange.directory);

  // Only what was edited is sent, so that a change made elsewhere meanwhile is not undone.
  let edits = $state<Partial<Record<keyof Settings, string>>>({});

  function save(): Promise<Problem | undefined> {
    return perform({ type: 'settings', ...edits }, 'The settings were saved.');
  }
</script>

<div>
  <Form
    action="Save settings"
    values={edits}
    disabled={Object.keys(edits).length === 0}
    onsubmit={save}
    ondone={() => (edits = {})}
  >
    {#each KEYS as key (key)}
      {@const bounds = SETTING_BOUNDS[key]}
      {@const now = formatInUnit(bounds.unit, settings[key])}
      <TextField
        label={bounds.label}
        keys={[key]}
        hint="Now {now}. Allowed: {formatBounds(bounds)} ({bounds.rule})."
        wide
        bind:value={() => edits[key] ?? now.replace(/ contracts?$|%$/, ''), (text) => (edits[key] = text)}
      />
    {/each}
  </Form>
</div>

<style>
  div {
    max-width: 560px;
  }
</style>
