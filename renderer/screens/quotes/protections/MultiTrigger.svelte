<script lang="ts">
  import {
    formatBounds,
    formatDuration,
    PURGE_LIMIT_BOUNDS,
    VENUE_PROFILES,
    type Problem,
  } from '../../../../engine/index.ts';
  import Checkbox from '../../../parts/form/Checkbox.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import TextField from '../../../parts/form/TextField.svelte';
  import { announce, perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { getBadgeContext } from './badge-context.ts';

  const context = getBadgeContext();
  const { id: by, firm } = context.badge;
  const { purgeLimit } = $derived(VENUE_PROFILES[exchange.status.venue]);
  const bounds = $derived(PURGE_LIMIT_BOUNDS[exchange.status.venue]);
  const saved = $derived(context.risk.multiTrigger);
  const colleagues = $derived(
    exchange.directory.users.filter(
      (user) => user.firm === firm && user.role === 'market-maker' && user.id !== by,
    ),
  );

  // Each field follows the saved value until it is edited. They are derived through text, so that
  // a change in the running count does not reset them.
  const savedTriggers = $derived(String(saved?.triggers ?? ''));
  const savedPeriod = $derived(saved ? formatDuration(saved.period) : '');
  const savedGroup = $derived(saved?.group.join(', ') ?? '');
  let triggers = $derived(savedTriggers);
  let period = $derived(savedPeriod);
  let group = $derived(savedGroup.split(', ').filter(Boolean));

  function choose(id: string, isIn: boolean): void {
    group = isIn ? [...group, id] : group.filter((each) => each !== id);
  }

  function save(): Promise<Problem | undefined> {
    return perform(
      { type: 'multiTrigger', by, triggers, period, group },
      `${exchange.words.multiTrigger} was saved.`,
    );
  }

  function turnOff(): void {
    void announce(perform({ type: 'multiTrigger', by, triggers: 'none' }, `Multi-Trigger is off for ${by}.`));
  }
</script>

<Form action={`Save ${exchange.words.multiTrigger}`} values={{ triggers, period, group }} onsubmit={save}>
  <p class="wide">
    <strong>{purgeLimit.mandatory ? 'Always on.' : saved ? `On for ${savedGroup}.` : 'Off.'}</strong>
    One purge more than you allow removes {purgeLimit.hasGroups ? 'the Group' : by}'s quotes in every class,
    until Market Operations enables re-entry.
  </p>
  <TextField
    label="Purges allowed"
    keys={['triggers']}
    wide
    hint={formatBounds(bounds.triggers)}
    bind:value={triggers}
  />
  <TextField label="Within" keys={['period']} wide hint={formatBounds(bounds.period)} bind:value={period} />
  {#if purgeLimit.hasGroups}{#each colleagues as { id } (id)}
      <Checkbox label="Group with {id}" bind:checked={() => group.includes(id), (isIn) => choose(id, isIn)} />
    {:else}
      <p class="wide muted">{firm} has no other badge to form a Group with.</p>
    {/each}{/if}
  {#snippet actions()}
    {#if saved && !purgeLimit.mandatory}<button type="button" onclick={turnOff}>
        Turn off for {by}
      </button>{/if}
  {/snippet}
</Form>
