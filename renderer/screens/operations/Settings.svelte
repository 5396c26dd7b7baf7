<script lang="ts">
  import {
    formatBounds,
    formatInUnit,
    VENUE_SETTINGS,
    type Problem,
    type Settings,
  } from '../../../engine/index.ts';
  import Form from '../../parts/form/Form.svelte';
  import SelectField from '../../parts/form/SelectField.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { optionsFrom } from '../../parts/options.ts';
  import { perform } from '../../state/commands.ts';
  import { exchange } from '../../state/exchange.svelte.ts';
  import { GROUP_NOTES, settingGroups } from './setting-groups.ts';

  const SWITCH = optionsFrom<string>({ on: 'On', off: 'Off' });
  const { settings } = $derived(exchange.directory);
  const offered = $derived(VENUE_SETTINGS[exchange.status.venue]);

  // Only what was edited is sent, so that a change made elsewhere meanwhile is not undone.
  let edits = $state<Partial<Record<keyof Settings, string>>>({});

  function textOf(key: keyof Settings): string {
    return (
      edits[key] ?? formatInUnit(offered.bounds[key].unit, settings[key]).replace(/^\$| contracts?$|%$/, '')
    );
  }

  function hintFor(key: keyof Settings): string {
    const bounds = offered.bounds[key];
    const [now, usual] = [settings, offered.defaults].map((each) => formatInUnit(bounds.unit, each[key]));
    const allowed = bounds.unit === 'switch' ? 'on or off' : formatBounds(bounds);
    const standing = now === usual ? `Default ${usual}` : `Now ${now}, default ${usual}`;
    return `${standing}. Allowed: ${allowed} (${bounds.rule}).`;
  }

  function save(): Promise<Problem | undefined> {
    return perform({ type: 'settings', ...edits }, 'The settings were saved.');
  }
</script>

<div class="settings">
  <Form
    action="Save settings"
    values={edits}
    disabled={Object.keys(edits).length === 0}
    onsubmit={save}
    ondone={() => (edits = {})}
  >
    <div class="wide groups">
      {#each settingGroups(exchange.status.venue) as [group, keys] (group)}
        <section class="fields" aria-label={group}>
          <h2 class="wide">{group}</h2>
          {#if GROUP_NOTES[group]}<p class="wide muted">{GROUP_NOTES[group]}</p>{/if}
          {#each keys as key (key)}
            {@const { label, unit } = offered.bounds[key]}
            {#if unit === 'switch'}
              <SelectField
                {label}
                keys={[key]}
                hint={hintFor(key)}
                options={SWITCH}
                wide
                bind:value={() => textOf(key), (text) => (edits[key] = text)}
              />
            {:else}
              <TextField
                {label}
                keys={[key]}
                hint={hintFor(key)}
                wide
                bind:value={() => textOf(key), (text) => (edits[key] = text)}
              />
            {/if}
          {/each}
        </section>
      {/each}
    </div>
    {#snippet actions()}<span class="muted">Give a duration its unit: 500ms, 4s, 2m or 1h.</span>{/snippet}
  </Form>
</div>

<style>
  .settings {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }

  .settings > :global(form) {
    flex: 0 1 auto;
  }

  .groups :global(label) {
    white-space: normal;
  }

  .groups {
    max-width: 1700px;
    columns: 290px;
    column-gap: 20px;
  }

  section {
    padding-bottom: 14px;
    break-inside: avoid;
  }
</style>
