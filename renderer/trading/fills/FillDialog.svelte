<script lang="ts">
  import { formatCount, formatPrice, memberSides, type Side } from '../../../engine/index.ts';
  import { watch } from '../../connection/views.svelte.ts';
  import Dialog from '../../parts/Dialog.svelte';
  import Empty from '../../parts/Empty.svelte';
  import Facts from '../../parts/Facts.svelte';
  import Segmented from '../../parts/form/Segmented.svelte';
  import { instrumentText } from '../../parts/format.ts';
  import { optionsFrom } from '../../parts/options.ts';
  import { acting } from '../../state/acting.ts';
  import { secondText } from '../blotters/columns.ts';
  import CorrectionNote from '../explain/CorrectionNote.svelte';
  import { FILL_ACTIONS, type FillAction } from '../explain/subject.svelte.ts';
  import Agreement from './Agreement.svelte';
  import Allocate from './Allocate.svelte';
  import Appeal from './Appeal.svelte';
  import Records from './Records.svelte';
  import Review from './Review.svelte';

  interface Props {
    tradeId: number;
    side?: Side;
    action?: FillAction;
    onclose: () => void;
  }

  const props: Props = $props();

  const view = watch('trade', () => ({ tradeId: props.tradeId }));
  let action = $derived(props.action ?? 'record');
  let picked = $derived(props.side);
  const trade = $derived(view.data?.trade);
  const sides = $derived(trade ? memberSides(trade) : []);
  const side = $derived(
    picked ?? sides.find((each) => trade?.[each].firm === acting.user?.firm) ?? sides[0] ?? 'buy',
  );

  const ondone = (): void => void (action = 'record');
</script>

<Dialog title="Trade {props.tradeId}" width={860} onclose={props.onclose}>
  {#if view.data && trade}
    {@const detail = view.data}
    <div class="stack padded">
      <strong>
        {formatCount(trade.qty)} ×
        {instrumentText(trade.series)} at {formatPrice(detail.price ?? trade.price)}
        {#if trade[side].leg}<span class="muted">· one leg of a Complex Order</span>{/if}
      </strong>
      <Facts
        facts={{
          Buyer: trade.buy.user,
          Seller: trade.sell.user,
          Time: secondText(trade.at),
          'Allocate or agree until':
            detail.correction === 'nullified' || detail.openUntil === undefined
              ? undefined
              : secondText(detail.openUntil),
        }}
      />
      <CorrectionNote {detail} />
      <div class="choices">
        <div><Segmented label="Action" options={optionsFrom(FILL_ACTIONS)} bind:value={action} /></div>
        {#if action !== 'agree'}
          <div>
            <Segmented
              label="Side"
              options={sides.map((value) => ({ value, label: `${trade[value].user}'s ${value}` }))}
              bind:value={() => side, (value) => (picked = value)}
            />
          </div>
        {/if}
      </div>
    </div>
    {#key side}
      {#if action === 'record'}
        <Records {detail} {side} />
      {:else if action === 'review' && detail.appeal}
        <Appeal
          tradeId={trade.tradeId}
          {side}
          party={trade[side].user}
          appeal={detail.appeal}
          nullified={detail.correction === 'nullified'}
        />
        {#if !detail.correction && !detail.appeal.appellants}<Review
            tradeId={trade.tradeId}
            {side}
            {ondone}
          />{/if}
      {:else if detail.correction === 'nullified'}
        <Empty>A nullified trade cannot be changed. Its Clearing record shows what happened.</Empty>
      {:else if action === 'allocate'}
        <Allocate {detail} {side} {ondone} />
      {:else if action === 'review'}
        <Review tradeId={trade.tradeId} {side} {ondone} />
      {:else}
        <Agreement {trade} {ondone} />
      {/if}
    {/key}
  {:else if view.data === null || view.problem}
    <Empty>{view.problem?.text ?? 'This workspace has no such trade.'}</Empty>
  {/if}
</Dialog>

<style>
  .choices {
    display: grid;
    grid-template-columns: 2fr 1fr;
    gap: 16px;
  }
</style>
