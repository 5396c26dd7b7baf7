<!-- Options 3 §20(k): a party appeals from a ruling, and Market Operations records what the panel decides. -->
<script lang="ts">
  import {
    GROUND_NAMES,
    type AppealDecision,
    type AppealStanding,
    type Side,
  } from '../../../engine/index.ts';
  import Callout from '../../parts/Callout.svelte';
  import Form from '../../parts/form/Form.svelte';
  import SelectField from '../../parts/form/SelectField.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { optionsFrom } from '../../parts/options.ts';
  import { acting } from '../../state/acting.ts';
  import { perform } from '../../state/commands.ts';
  import { secondText } from '../blotters/columns.ts';

  interface Props {
    tradeId: number;
    side: Side;
    /** The user on that side, for whom Market Operations may enter the appeal. */
    party: string;
    appeal: AppealStanding;
    nullified: boolean;
  }

  const { tradeId, side, party, appeal, nullified }: Props = $props();

  const DECISIONS: Readonly<Record<AppealDecision, string>> = {
    uphold: 'Uphold the ruling',
    overturn: 'Overturn it',
    adjust: 'Adjust to another price',
    nullify: 'Nullify the trade',
  };

  let decision = $state<AppealDecision>('uphold');
  let price = $state('');
  const filing = $derived({ type: 'appeal', by: acting.user?.id ?? party, trade: tradeId, side } as const);
  const decided = $derived({
    type: 'decideAppeal',
    trade: tradeId,
    decision,
    price: decision === 'adjust' ? price : undefined,
  } as const);
</script>

{#if appeal.until === undefined}
  <div class="padded">
    <Callout rule="Options 3 §20(e)(5)">A ruling in a Significant Market Event is final.</Callout>
  </div>
{:else if appeal.decision}
  <div class="padded">
    <Callout title="The panel's decision is final." rule="Options 3 §20(k)(3)">
      {DECISIONS[appeal.decision]}.
    </Callout>
  </div>
{:else if appeal.appellants && !acting.user}
  <Form
    action="Record the decision"
    values={decided}
    onsubmit={() => perform(decided, "The panel's decision is recorded.")}
  >
    <SelectField
      label="The panel's decision on the appeal of {appeal.appellants.join(' and ')}"
      keys={['decision']}
      options={optionsFrom(DECISIONS)}
      hint={nullified
        ? 'A nullified trade is not reinstated. If the appeal succeeds, the parties are told to enter it again.'
        : undefined}
      bind:value={decision}
    />
    {#if decision === 'adjust'}<TextField label="Price" keys={['price']} bind:value={price} />{/if}
  </Form>
{:else if acting.user && appeal.appellants?.includes(acting.user.firm)}
  <div class="padded"><Callout rule="Options 3 §20(k)">Your appeal awaits the panel.</Callout></div>
{:else}
  <Form
    action="Appeal"
    values={filing}
    onsubmit={() => perform(filing, `The ruling on trade ${tradeId} is appealed.`)}
  >
    <Callout title="{GROUND_NAMES[appeal.ground]}." rule="Options 3 §20(k)">
      A party may appeal the ruling until {secondText(appeal.until)}. If the panel upholds it, the fee is
      $5,000.
    </Callout>
  </Form>
{/if}
