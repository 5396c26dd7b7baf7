<script lang="ts">
  import { untrack } from 'svelte';
  import { VENUE_PROFILES, type Problem } from '../../../../engine/index.ts';
  import { watch } from '../../../connection/views.svelte.ts';
  import Dialog from '../../../parts/Dialog.svelte';
  import Form from '../../../parts/form/Form.svelte';
  import SelectField from '../../../parts/form/SelectField.svelte';
  import { counted } from '../../../parts/format.ts';
  import { acting, defaultUser } from '../../../state/acting.ts';
  import { countCancelled, perform } from '../../../state/commands.ts';
  import { exchange } from '../../../state/exchange.svelte.ts';
  import { userOptions } from '../../../trading/choices.ts';
  import UserChoice from '../../../trading/risk/UserChoice.svelte';
  import KillSwitchEffect from './KillSwitchEffect.svelte';
  import OrdersToCancel from './OrdersToCancel.svelte';

  interface Props {
    /** The users who are ticked at first. By default, the user who asks. */
    users?: readonly string[];
    onclose: () => void;
  }

  const { users: suggested, onclose }: Props = $props();

  // Only a member can ask for it, so Market Operations has to name one.
  let by = $state(untrack(() => acting.user?.id ?? suggested?.[0] ?? defaultUser()?.id ?? ''));
  const firm = $derived(exchange.firmOf(by));
  const { killSwitchReach } = $derived(VENUE_PROFILES[exchange.status.venue]);
  const suggestionFits = $derived(suggested?.every((user) => exchange.firmOf(user) === firm));
  let ticked = $derived(suggested && suggestionFits ? suggested : by ? [by] : []);
  const chosen = $derived(killSwitchReach === 'member' ? exchange.usersOf(firm) : ticked);
  const exposure = watch('exposure', () => (firm === undefined ? undefined : { firm }));

  function pull(): Promise<Problem | undefined> {
    const users = [...chosen];
    return perform(
      { type: 'killSwitch', by, users },
      (events) =>
        `Kill Switch pulled for ${users.join(', ')}: ${counted(countCancelled(events), 'order')} cancelled.`,
    );
  }
</script>

<Dialog title="Kill Switch" width={600} {onclose}>
  <Form
    action="Pull the Kill Switch"
    tone="bad"
    values={chosen}
    disabled={chosen.length === 0}
    focusAction
    onsubmit={pull}
    ondone={onclose}
  >
    {#if !acting.user}
      <SelectField label="Requested by" options={userOptions()} bind:value={by} />
    {/if}
    {#if firm !== undefined && killSwitchReach === 'users'}<UserChoice {firm} bind:chosen={ticked} />{/if}
    <div class="stack wide"><OrdersToCancel users={chosen} /></div>
    {#snippet summary()}<KillSwitchEffect users={chosen} exposure={exposure.data} />{/snippet}
  </Form>
</Dialog>

<style>
  /* The height is fixed, so that the button does not move while orders come and go. */
  div {
    height: 170px;
  }
</style>
