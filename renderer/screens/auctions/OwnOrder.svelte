<!-- One of the acting user's orders in a running auction. -->
<script lang="ts">
  import { formatCount, type AutoMatch, type OrderRecord } from '../../../engine/index.ts';
  import Form from '../../parts/form/Form.svelte';
  import TextField from '../../parts/form/TextField.svelte';
  import { priceText } from '../../parts/format.ts';
  import { announce, optional, perform } from '../../state/commands.ts';

  const matchText = (match: AutoMatch | undefined): string => (match === 'market' ? match : priceText(match));

  const { title, record }: { title: string; record: OrderRecord } = $props();
  const { id, by, side, qty, price, autoMatch, contraTo, respondsTo, mechanism } = $derived(record.order);
  const standing = $derived({ qty: String(qty), price: priceText(price), autoMatch: matchText(autoMatch) });
  // A price guarantee can be improved but never withdrawn. The same goes for an Improvement Order in PIM.
  const guaranteed = $derived(mechanism === 'pixl' || mechanism === 'pim');
  const canChange = $derived(respondsTo !== undefined || guaranteed);
  const canCancel = $derived(respondsTo === undefined ? !guaranteed : mechanism !== 'pim');
  const cancel = $derived({ type: 'cancel', id: contraTo ?? id, by } as const);
  let draft = $state<typeof standing>();

  const changed = (key: keyof typeof standing): string | undefined =>
    draft && draft[key] !== standing[key] ? optional(draft[key]) : undefined;
  const changes = $derived({ qty: changed('qty'), price: changed('price'), autoMatch: changed('autoMatch') });
</script>

<div class="own" role="group" aria-label={title}>
  <div class="inline padded">
    <span class="terms">
      {title}:
      <strong class={side}>
        {side}
        {formatCount(qty)} at {standing.price || 'the market'}
      </strong>{#if autoMatch !== undefined}, matching {autoMatch === 'market'
          ? 'any price'
          : `to ${standing.autoMatch}`}{/if}
    </span>
    {#if canChange}
      <button
        class="small"
        aria-expanded={draft !== undefined}
        onclick={() => (draft = draft ? undefined : { ...standing })}
      >
        {contraTo === undefined ? 'Change' : 'Improve'}
      </button>
    {/if}
    {#if canCancel}
      <button
        class="small"
        data-once
        onclick={() =>
          announce(
            perform(
              cancel,
              respondsTo === undefined ? 'The auction is cancelled.' : 'The response is cancelled.',
            ),
          )}
      >
        Cancel
      </button>
    {/if}
  </div>
  {#if draft}
    <Form
      action="Send change"
      values={draft}
      disabled={Object.values(changes).every((value) => value === undefined)}
      onsubmit={() => perform({ type: 'replace', id, by, ...changes }, 'The change is in.')}
      ondone={() => (draft = undefined)}
    >
      {#if contraTo === undefined}<TextField label="New size" keys={['qty']} bind:value={draft.qty} />{/if}
      <TextField label="New price" keys={['price']} bind:value={draft.price} />
      {#if autoMatch !== undefined}
        <TextField
          label="Not Worse Than"
          keys={['autoMatch']}
          hint="A price, or market."
          bind:value={draft.autoMatch}
        />
      {/if}
    </Form>
  {/if}
</div>

<style>
  .terms {
    flex: 1;
  }

  .own {
    border-top: 1px solid var(--line);
  }
</style>
